import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Position } from 'vscode-languageserver-types';
import { uriOf } from '../clients/language-client';

export const EXAMPLES: string = resolve(__dirname, '../../examples');

/** A file of `examples/`. */
export class Example {
  readonly path: string;
  readonly uri: string;
  readonly text: string;
  readonly lines: readonly string[];

  constructor(private readonly name: string) {
    this.path = join(EXAMPLES, name);
    this.uri = uriOf(this.path);
    this.text = readFileSync(this.path, 'utf8');
    this.lines = this.text.split(/\r?\n/);
  }

  find(text: string): Position {
    const line = this.lines.findIndex((candidate) => candidate.includes(text));
    if (line < 0) throw new Error(`examples/${this.name} does not hold '${text}'`);
    return { line, character: this.lines[line].indexOf(text) };
  }

  /** In the form that a terminal makes a link of. */
  place({ line, character }: Position): string {
    return `examples/${this.name}:${line + 1}:${character + 1}`;
  }
}

export const mistake = new Example('mistake.mu');
export const lesson = new Example('lesson3-free-list.mu');
