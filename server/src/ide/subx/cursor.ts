import type { SourceFile } from '../../source/source-file';
import { type Place, type Span, touches } from '../../source/span';
import { type Line, nameOfLabel, wordsOf } from '../../subx/syntax/line';
import { lineAt } from '../../subx/syntax/parse';
import { placeInLine } from '../../subx/syntax/problem';
import type { Word } from '../../subx/syntax/words';
import type { ObjectFile, Use } from '../../subx/translate/object-file';
import type { Program } from '../../subx/translate/program';

/** One file as a part of its program. */
export interface Subject {
  readonly program: Program;
  readonly object: ObjectFile;
}

export interface Cursor extends Subject {
  /** The number of its line, from 0. */
  readonly index: number;
  readonly line: Line;
  readonly column: number;
  readonly segment: string;
}

/** A label's name, where it is defined or where it is used. */
export interface Name {
  readonly text: string;
  readonly place: Place;
}

export function subjectOf(program: Program, file: SourceFile): Subject {
  return { program, object: program.objects[program.files.indexOf(file)] };
}

export function cursorAt({ program, object }: Subject, offset: number): Cursor {
  const index = lineAt(object.syntax, offset);
  const [line, column] = [object.syntax.lines[index], offset - object.syntax.starts[index]];
  return { program, object, index, line, column, segment: object.lineSections[index].segment };
}

/** Where a span of the cursor's line is in its file. */
export function placeOf({ object: { syntax }, index }: Cursor, span: Span): Place {
  return placeInLine(syntax.file, syntax.starts[index], span);
}

export function wordAt({ line, column }: Cursor): Word | undefined {
  return wordsOf(line.statement).find((word) => touches(word, column));
}

export function usesInLine({ object, index }: Cursor): Use[] {
  return object.uses.filter(({ line }) => line === index);
}

export function useAt(cursor: Cursor): Use | undefined {
  return usesInLine(cursor).find(({ reference }) => touches(reference.target, cursor.column));
}

export function nameAt(cursor: Cursor): Name | undefined {
  const { statement } = cursor.line;
  const defined = statement.kind === 'words' && statement.label ? nameOfLabel(statement.label) : undefined;
  const target = useAt(cursor)?.reference.target;
  const name = defined && touches(defined, cursor.column) ? defined : target?.kind === 'label' ? target : undefined;
  return name && { text: name.text, place: placeOf(cursor, name) };
}

/** Whether `before`, the part of a line up to the cursor, ends between a call's parentheses. */
export function isInOpenCall({ text, statement, commentStart }: Line): boolean {
  const end = wordsOf(statement).at(-1)?.end ?? 0;
  return text.trimStart().startsWith('(') && commentStart === text.length && !text.includes(')', end);
}
