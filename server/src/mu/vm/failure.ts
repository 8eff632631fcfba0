import type { Place } from '../../source/span';
import type { TestProblem } from '../../source/test-result';
import type { Fault } from '../primitives/fault';
import type { Call } from '../primitives/runtime';
import type { Program } from '../program/program';
import type { Site } from '../syntax/tree';

/** Why a program could not go on. Its place is in the program's own text, wherever some call is. */
export interface Failure extends TestProblem {
  /** A `limit` is one of the machine's, or one on time. */
  readonly kind: 'error' | 'expectation' | 'limit';
  /** The block that an address pointed at before it was abandoned, if using that was the mistake. */
  readonly staleBlock?: number;
}

/** Of a longer stack, this many calls are kept at each end. */
const STACK_END = 7;
const LONGEST_STACK = 17;

/** As upstream words it. */
export function messageOf({ message, details }: Fault, call: Call | undefined): string {
  return details.unprefixed || !call ? message : call.recipe.messagePrefix + message;
}

/** `calls` are those of the routine at fault, innermost first. */
export function describeFault(fault: Fault, calls: readonly Call[], program: Program): Failure {
  const { kind = 'error', fatal, operand, line, comparison, staleBlock } = fault.details;
  const placeOf = (site: Site): Place | undefined => (program.hasFileFor(site) ? program.locate(site) : undefined);
  const culprit = calls.find((call) => !call.recipe.inLibrary && placeOf(siteOf(call))) ?? calls.at(0);
  const word =
    culprit === calls.at(0) && operand?.site.form === (culprit && siteOf(culprit).form) ? operand : undefined;
  const place = culprit && placeOf(word?.site ?? siteOf(culprit));
  const entry = (call: Call): { name: string; place?: Place } => ({
    name: call.recipe.writtenName,
    place: placeOf(siteOf(call)),
  });
  const gap = { name: `... ${calls.length - 2 * STACK_END} more calls` };
  return {
    kind: fatal ? 'limit' : kind,
    message: messageOf(fault, calls.at(0)),
    place: place && word && line !== undefined ? lineOf(place, line) : place,
    comparison,
    staleBlock,
    stack:
      calls.length <= LONGEST_STACK
        ? calls.map(entry)
        : [...calls.slice(0, STACK_END).map(entry), gap, ...calls.slice(-STACK_END).map(entry)],
  };
}

/** The statement that a call is at. Past its last step, that is the last. */
export function siteOf({ recipe, pc }: Call): Site {
  return (recipe.steps[pc] ?? recipe.steps.at(-1) ?? recipe).site;
}

/** The text of one line of a place, counted from its first. */
function lineOf({ file, start, end }: Place, line: number): Place {
  const lines = [...file.text.slice(start, end).matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)];
  const { index = 0, 0: text = '' } = lines[line] ?? {};
  const first = start + index + (text.length - text.trimStart().length);
  return { file, start: first, end: first + text.trim().length };
}
