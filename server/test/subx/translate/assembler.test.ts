import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SourceFile } from '../../../src/source/source-file';
import { Assembler } from '../../../src/subx/translate/assembler';
import type { ObjectFile } from '../../../src/subx/translate/object-file';

const PIECES = ['', '\n', '\r', '\r\n', '{\n', '}\n', '"', '# ', '\n== data\n', '\n== code\n', '\nnew-label:\n', '40 '];

function summarise({ syntax, encodings, lineOffsets, labels, diagnostics }: ObjectFile) {
  const problems = diagnostics.map(({ message, place }) => [message, place.start, place.end]);
  return [syntax.starts, encodings, lineOffsets, labels.map(({ name, offset }) => [name, offset]), problems];
}

describe('the assembler', () => {
  it('gives an edited file what it would give a new one', () => {
    const edits = fc.sample(fc.tuple(fc.nat(), fc.nat(7), fc.constantFrom(...PIECES)), { seed: 1, numRuns: 300 });
    const assembler = new Assembler();
    let text = readFileSync('test-fixtures/saved/greeting.subx', 'utf8');
    for (const [at, removed, added] of edits) {
      const start = at % text.length;
      text = text.slice(0, start) + added + text.slice(start + removed);
      const file = new SourceFile('/main.subx', text);
      assert.deepEqual(summarise(assembler.assemble(file)), summarise(new Assembler().assemble(file)), text);
    }
  });
});
