import type { DebugProtocol } from '@vscode/debugprotocol';
import { resolve } from 'node:path';
import { URI } from 'vscode-uri';
import type { Place } from '../source/span';
import { nameOf } from '../workspace/paths';

export interface Located {
  readonly source: DebugProtocol.Source;
  readonly line: number;
  readonly column: number;
}

/** How this editor counts lines and spells paths, and what it can be sent. */
export class Conventions {
  private readonly firstLine: number;
  private readonly firstColumn: number;

  constructor(readonly supports: Partial<DebugProtocol.InitializeRequestArguments> = {}) {
    this.firstLine = supports.linesStartAt1 === false ? 0 : 1;
    this.firstColumn = supports.columnsStartAt1 === false ? 0 : 1;
  }

  /** Counted from 0. */
  readLine(line: number): number {
    return line - this.firstLine;
  }

  /** In the language server's spelling, so that two spellings of one file are one path. */
  readPath(path: string, from = ''): string {
    return (/^file:/i.test(path) ? URI.parse(path) : URI.file(resolve(from, path))).fsPath;
  }

  locate({ file, start }: Place): Located {
    const { line, character } = file.positionAt(start);
    const path = this.supports.pathFormat === 'uri' ? URI.file(file.path).toString() : file.path;
    return {
      source: { name: nameOf(file.path), path },
      line: line + this.firstLine,
      column: character + this.firstColumn,
    };
  }
}
