import type { Diagnostic } from '../../source/diagnostic';
import type { Place } from '../../source/span';
import type { LabelKind } from '../syntax/names';
import type { ParsedFile } from '../syntax/parse';
import type { Encoding, Reference } from './encoding';

/** One file, translated as far as it can be without knowing the rest of its program. */
export interface ObjectFile {
  readonly syntax: ParsedFile;
  /** In order of first mention. */
  readonly sections: readonly Section[];
  /** For each line, its bytes and where they go. */
  readonly encodings: readonly Encoding[];
  readonly lineSections: readonly Section[];
  readonly lineOffsets: ArrayLike<number>;
  readonly labels: readonly Label[];
  readonly uses: readonly Use[];
  readonly blocks: readonly Block[];
  /** The first statement, if no header comes before it. It continues the segment that the previous file ended in. */
  readonly unheaded: Place | undefined;
  /** Whether this is the start of a bootable disk, which needs more of x86 than SubX has. */
  readonly isBootCode: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** All that one file adds to one segment. */
export interface Section {
  readonly segment: string;
  /** The name in the first header, or in the first that gives an address. */
  readonly header: Place | undefined;
  readonly address: number | undefined;
  readonly size: number;
  /** The room that its string literals take up. */
  readonly stringsSize: number;
}

export interface Site {
  readonly section: Section;
  readonly offset: number;
}

export interface Label extends Site {
  readonly name: string;
  readonly kind: LabelKind;
  readonly line: number;
  readonly place: Place;
}

/** A reference, in the line that starts at this site. */
export interface Use extends Site {
  readonly line: number;
  readonly reference: Reference;
  /** For `break` and `loop`, the innermost block around them. */
  readonly block: Block | undefined;
  /** For a string, its offset among those of its section. */
  readonly stringOffset: number;
}

/** The lines of a `{` and its `}`. */
export interface Block {
  readonly open: number;
  readonly close: number | undefined;
}

export function siteOfLine({ lineSections, lineOffsets }: ObjectFile, line: number): Site {
  return { section: lineSections[line], offset: lineOffsets[line] };
}

export function placeOfUse({ syntax }: ObjectFile, { line, reference: { target } }: Use): Place {
  const start = syntax.starts[line];
  return { file: syntax.file, start: start + target.start, end: start + target.end };
}

/** The line's words, without its indentation or comment. */
export function placeOfStatement({ file, lines, starts }: ParsedFile, line: number): Place {
  const code = lines[line].text.slice(0, lines[line].commentStart).trimEnd();
  return { file, start: starts[line] + code.length - code.trimStart().length, end: starts[line] + code.length };
}

/** The segment that the file ends in. */
export function lastSegment({ lineSections }: ObjectFile): string {
  return lineSections[lineSections.length - 1].segment;
}
