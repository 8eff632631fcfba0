import assert from 'node:assert/strict';
import { findDamage } from '../../src/source/damage';
import { decode, MAX_SOURCE_BYTES } from '../../src/source/decode';
import { SourceFile } from '../../src/source/source-file';
import { ENCODED_FORMS } from '../support/forms';

const PROGRAM = 'def main [\n  $print [déjà vu]\n]\n';
const latin1 = (text: string) => Buffer.from(text, 'latin1');

function damageOf(bytes: Uint8Array, notation: 'mu' | 'subx' = 'mu') {
  const damage = findDamage(new SourceFile('a', decode(bytes)), notation);
  return damage && `${damage.severity}: ${damage.message}`;
}

describe('decoding', () => {
  for (const [name, encode] of Object.entries(ENCODED_FORMS)) {
    it(`reads ${name}`, () => assert.equal(decode(encode(PROGRAM)), PROGRAM));
  }

  it('drops a UTF-8 mark', () => assert.equal(decode(Buffer.from(`\ufeff${PROGRAM}`)), PROGRAM));

  it("reads Windows's quotes", () => assert.equal(decode(latin1('# \x93so\x94')), '# “so”'));

  it('does not guess at another code page', () => {
    const cyrillic = '\xef\xf0\xe8\xe2\xe5\xf2';
    const message = 'this file has bytes that are not UTF-8, UTF-16 or Latin-1';
    assert.equal(damageOf(latin1(PROGRAM.replace('déjà', cyrillic))), `error: ${message}`);
    assert.equal(damageOf(latin1(`# ${cyrillic}\ndef main [\n]\n`)), `warning: ${message}`);
  });

  it('does not take UTF-8 with a stray byte for Latin-1', () => {
    const text = decode(Buffer.concat([Buffer.from(PROGRAM), latin1('# \xe9\n')]));
    assert.ok(text.startsWith(PROGRAM));
  });

  it('names the cause when an editor has misread the bytes', () => {
    const asEditorReads = (bytes: Uint8Array) => findDamage(new SourceFile('a', Buffer.from(bytes).toString()), 'mu');
    assert.match(asEditorReads(latin1(PROGRAM))?.message ?? '', /encoding may be Latin-1/);
    assert.match(asEditorReads(ENCODED_FORMS['UTF-16LE with no mark'](PROGRAM))?.message ?? '', /is UTF-16/);
  });

  it('refuses a file past the limit, in any encoding', () => {
    const message = 'error: this file is larger than the limit of 16 MB';
    assert.equal(damageOf(Buffer.alloc(MAX_SOURCE_BYTES + 1, '# é\n')), message);
    assert.equal(damageOf(Buffer.alloc(MAX_SOURCE_BYTES + 1, '# a\n', 'utf16le'), 'subx'), message);
  });

  it('refuses a program that was already translated', () => {
    const elf = Buffer.concat([latin1('\x7fELF\x01\x01\x01'), Buffer.alloc(60)]);
    assert.equal(damageOf(elf, 'subx'), 'error: this file is binary data, not source text');
  });
});
