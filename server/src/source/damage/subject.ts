import type { FileCode } from '../codes';
import type { Severity } from '../diagnostic';
import type { Span } from '../span';
import { findRegions, type Notation, type Region, type RegionKind } from './regions';

/** One kind of damage found in a text. */
export interface Finding {
  readonly code: FileCode;
  /** An error, unless the file means the same in spite of it. */
  readonly severity?: Severity;
  /** What the file has, to follow "this file has". */
  readonly cause: string;
  /** The first place where it shows. */
  readonly span: Span;
  readonly label?: string;
  readonly hint: string;
  /** Present where it is safe. The repaired text has the same number of lines. */
  readonly repair?: { readonly title: string; readonly text: string };
}

export type Inspection = (subject: Subject) => Finding | undefined;

/** A text under inspection. Its comments and literals are found only once something suspect has turned up. */
export class Subject {
  private regions: readonly Region[] | undefined;

  constructor(
    readonly text: string,
    readonly notation: Notation,
  ) {}

  kindAt(offset: number): RegionKind {
    const regions = (this.regions ??= findRegions(this.text, this.notation));
    let [low, high] = [0, regions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (regions[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low < regions.length && regions[low].start <= offset ? regions[low].kind : 'code';
  }

  /** The first match of a global `pattern` that starts in a region of one of these kinds. */
  find(pattern: RegExp, ...kinds: readonly RegionKind[]): Span | undefined {
    for (const { 0: match, index } of this.text.matchAll(pattern)) {
      if (kinds.includes(this.kindAt(index))) return { start: index, end: index + match.length };
    }
    return undefined;
  }
}
