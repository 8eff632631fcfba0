import type { Diagnostic, Severity } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import type { Place, Span } from '../../source/span';
import type { Code } from '../codes';

/** A diagnostic whose spans count from the start of its line, so that it stays true wherever the line moves. */
export interface Problem {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  readonly hint?: string;
  readonly fixes?: readonly Replacement[];
}

export interface Replacement {
  readonly title: string;
  readonly span: Span;
  readonly text: string;
}

export type Advice = Pick<Problem, 'hint' | 'fixes'>;

export function error(code: Code, span: Span, message: string, advice?: Advice): Problem {
  return { severity: 'error', code, message, span, ...advice };
}

export function warning(code: Code, span: Span, message: string, advice?: Advice): Problem {
  return { severity: 'warning', code, message, span, ...advice };
}

/** For what no one line can tell. */
export function errorAt(code: Code, place: Place, message: string, hint?: string): Diagnostic {
  return { severity: 'error', code, message, place, hint };
}

export function isError({ severity }: Pick<Problem, 'severity'>): boolean {
  return severity === 'error';
}

export function replacement(span: Span, text: string): Replacement {
  return { title: `Change to '${text}'`, span, text };
}

/** Where a span of the line that starts at `lineStart` lies in its file. */
export function placeInLine(file: SourceFile, lineStart: number, span: Span): Place {
  return { file, start: lineStart + span.start, end: lineStart + span.end };
}

export function toDiagnostic(file: SourceFile, lineStart: number, { span, fixes, ...rest }: Problem): Diagnostic {
  const place = placeInLine(file, lineStart, span);
  if (!fixes) return { ...rest, place };
  return {
    ...rest,
    place,
    fixes: fixes.map(({ title, span, text }) => ({
      title,
      edits: [{ place: placeInLine(file, lineStart, span), text }],
    })),
  };
}
