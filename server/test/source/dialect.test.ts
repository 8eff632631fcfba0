import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { decode } from '../../src/source/decode';
import { dialectOf, notMu } from '../../src/source/dialect';
import { SourceFile } from '../../src/source/source-file';
import { PASTED_FORMS } from '../support/forms';

const read = (name: string) => readFileSync(`test-fixtures/${name}`, 'utf8');
const hintFor = (text: string) => dialectOf(text) === 'foreign' && notMu(new SourceFile('a.mu', text)).message;

describe('telling what a .mu file is', () => {
  for (const [name, guess] of Object.entries({
    'nomadnet-page': '; it may be a NomadNet page',
    'nomadnet-prose': '',
    'nomadnet-script': '; it may be a Python script',
    'python-without-shebang': '; it may be a Python script',
    mustache: '; it may be a Mustache template',
    muon: '; it may be Muon source',
    prototype: "; it may be Mu's prototype of 2014, which was written in parentheses",
  })) {
    it(`knows that ${name} is not Mu`, () => {
      assert.equal(hintFor(read(`not-mu/${name}.mu`)), `this file does not look like Mu${guess}`);
    });
  }

  it('knows that a binary model is not Mu', () => {
    const model = Buffer.concat([Buffer.from('ff2a010005000000', 'hex'), Buffer.from('\x04wing'), Buffer.alloc(40)]);
    assert.equal(hintFor(decode(model)), 'this file does not look like Mu; it may be binary data');
  });

  it('takes every beginning of a Mu file for Mu', () => {
    const text = read('saved/greeting.mu');
    for (let end = 0; end <= text.length; end++) assert.equal(dialectOf(text.slice(0, end)), 'mu', text.slice(0, end));
  });

  it('takes every beginning of a compiled file, from its first keyword on, for compiled Mu', () => {
    for (const text of [read('compiled-mu/shapes/main.mu'), 'sig put x: (addr array byte), n: int -> _/eax: int']) {
      for (let end = text.search(/(?<=^fn|^sig) /m); end <= text.length; end++) {
        assert.equal(dialectOf(text.slice(0, end)), 'compiled-mu', text.slice(0, end));
      }
    }
  });

  for (const text of [
    'dfe main [\n  $print 1\n]\n',
    'x:num <- add 1, 2\n',
    'type names = list:text\n',
    '#!/usr/bin/env mu\ndef main [\n]\n',
    'def page [\n  $print [\n<html>\n<p>{{a}}</p>\n<p>{{b}}</p>\n<p>{{c}}</p>\n</html>]\n]\n',
  ]) {
    it(`takes ${JSON.stringify(text.slice(0, 24))} for Mu`, () => assert.equal(dialectOf(text), 'mu'));
  }

  it('sees through pasting', () => {
    for (const { paste } of Object.values(PASTED_FORMS)) {
      assert.equal(dialectOf(paste(read('saved/greeting.mu'))), 'mu');
      assert.equal(dialectOf(paste(read('compiled-mu/shapes/box.mu'))), 'compiled-mu');
    }
  });
});
