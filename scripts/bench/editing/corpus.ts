import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { libraryFolder } from '../../../server/src/host/installation';
import type { Script } from './typist';

/** Types at the top of a recipe's body. */
export const MU_SCRIPT: Script = {
  after: /^ {2}load-(inputs|ingredients)$/,
  sound: 'assert 1, [typed]',
  faulty: 'asert 1, [typed]',
};

const DEFINITION = /^(?:def|recipe|container|exclusive-container|type|scenario|before|after)!? +([^\s:]+)/gm;
const WORD = /[^\s:,/*[\](){}]+/g;

export function largestFile(folder: string): string {
  return numberedFiles(folder).reduce((a, b) => (statSync(b).size > statSync(a).size ? b : a));
}

export function lineCount(folder: string): number {
  return textsIn(folder).join('').split('\n').length - 1;
}

/**
 * Writes one program of `count` copies of `corpus`. Each copy renames all that it defines, except what it adds to the
 * library's own names: those stay apart by the types that they take.
 */
export function multiply(corpus: string, count: number, folder: string): void {
  const [own, library] = [corpus, libraryFolder].map(
    (from) => new Set(textsIn(from).flatMap((text) => [...text.matchAll(DEFINITION)].map(([, name]) => name))),
  );
  for (const path of numberedFiles(corpus)) {
    const text = readFileSync(path, 'utf8');
    for (let copy = 0; copy < count; copy++) {
      const rename = (word: string): string =>
        own.has(word) && !library.has(word) ? word.replace(/>?$/, `-copy${copy}$&`) : word;
      writeFileSync(join(folder, `${copy}-${basename(path)}`), text.replace(WORD, rename));
    }
  }
}

function numberedFiles(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => (/^\d.*\.mu$/.test(name) ? join(folder, name) : []));
}

function textsIn(folder: string): string[] {
  return numberedFiles(folder).map((path) => readFileSync(path, 'utf8'));
}
