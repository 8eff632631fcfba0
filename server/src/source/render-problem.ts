import stringWidth from 'string-width';
import { printable } from './excerpt';
import { plain } from './palette';
import { linesOf, renderDiagnostic, type RenderOptions, renderPlace } from './render';
import type { TestProblem } from './test-result';

const INDENT = '      ';
/** Wider than this, expected and actual go one above the other. */
const WIDEST_COLUMN = 56;
/** Of a long stack, this many calls show at each end. */
const STACK_END = 8;

/** Why a test failed, as a terminal shows it, with no final newline. */
export function renderProblem(problem: TestProblem, options: RenderOptions): string {
  return render('test-failed', problem, options);
}

/** Why a program stopped, likewise. */
export function renderFailure(problem: TestProblem, options: RenderOptions): string {
  return render('run-time', problem, options);
}

function render(code: string, { message, place, comparison, stack = [] }: TestProblem, options: RenderOptions): string {
  return [
    place ? renderDiagnostic({ severity: 'error', code, message, place }, options) : linesOf(message).join('\n'),
    ...(comparison ? renderComparison(comparison, options) : []),
    ...(stack.length > 1 ? renderStack(stack, options) : []),
  ].join('\n');
}

/** Calls in progress, innermost first, a line each. */
export function renderStack(stack: NonNullable<TestProblem['stack']>, options: RenderOptions): string[] {
  const line = ({ name, place }: (typeof stack)[number]): string =>
    `${INDENT}in ${printable(name)}${place ? ` (${renderPlace(place, options)})` : ''}`;
  const hidden = stack.length - 2 * STACK_END;
  if (hidden <= 1) return stack.map(line);
  return [
    ...stack.slice(0, STACK_END).map(line),
    `${INDENT}... ${hidden} more calls`,
    ...stack.slice(-STACK_END).map(line),
  ];
}

/** Expected beside actual, with a mark at each row that differs. */
function renderComparison(texts: NonNullable<TestProblem['comparison']>, options: RenderOptions): string[] {
  const paint = options.palette ?? plain;
  const [expected, actual] = [linesOf(texts.expected), linesOf(texts.actual)];
  const width = expected.reduce((widest, line) => Math.max(widest, stringWidth(line)), 'expected'.length);
  if (width > WIDEST_COLUMN) {
    const section = (title: string, lines: string[]): string[] => [
      INDENT + paint('strong', title),
      ...lines.map((line) => `${INDENT}  ${line}`),
    ];
    return [...section('expected', expected), ...section('actual', actual)];
  }
  const beside = (left = '', right = ''): string =>
    `${left}${' '.repeat(width - stringWidth(left))}   ${right}`.trimEnd();
  const rows = Array.from({ length: Math.max(expected.length, actual.length) }, (_, i) => {
    const mark = expected[i] === actual[i] ? ' ' : paint('error', '>');
    return `${INDENT}${mark} ${beside(expected[i], actual[i])}`.trimEnd();
  });
  return [`${INDENT}  ${paint('strong', beside('expected', 'actual'))}`, ...rows];
}
