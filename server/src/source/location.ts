import type { Place } from './span';

/** A place as people and commands count it: both from 1, the column in characters, so that an emoji is one. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

export function lineAndColumn({ file, start }: Place): LineAndColumn {
  const { line, character } = file.positionAt(start);
  const before = file.lineText(line).slice(0, character);
  const surrogatePairs = before.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0;
  return { line: line + 1, column: character - surrogatePairs + 1 };
}
