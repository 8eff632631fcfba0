/** A place as editors count it: both from 0, the column in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** One version of one file. The text keeps its own line endings, so that offsets agree with the editor's. */
export class SourceFile {
  private cachedLineStarts: readonly number[] | undefined;

  /** `path` is a file path, or the URI of a document that has no file. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.lineStarts.length;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= clamped) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: clamped - starts[low] };
  }

  /** A column past the end of its line means the end of that line. */
  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    if (line >= this.lineCount) return this.text.length;
    return this.lineStarts[line] + Math.max(0, Math.min(character, this.lineText(line).length));
  }

  /** The line without its ending. */
  lineText(line: number): string {
    if (line < 0 || line >= this.lineCount) return '';
    return this.text.slice(this.lineStarts[line], this.lineStarts[line + 1]).replace(/\r?\n$|\r$/, '');
  }

  private get lineStarts(): readonly number[] {
    return (this.cachedLineStarts ??= findLineStarts(this.text));
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const ending = /\r\n?|\n/g;
  while (ending.test(text)) starts.push(ending.lastIndex);
  return starts;
}
