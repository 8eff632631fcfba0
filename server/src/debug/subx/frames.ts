import type { Machine } from '../../subx/cpu/machine';
import { backtrace, unenteredCalls } from '../../subx/run/backtrace';
import type { SourceMap } from '../../subx/translate/source-map';
import { DebugError } from '../debug-error';
import type { Frame } from '../view';
import { Context } from './context';
import { evaluate } from './expression/evaluate';
import { scopesOf } from './scopes';
import { valueOf } from './values';

/** Endless recursion leaves millions, and nobody reads that far. */
const MAX_FRAMES = 1000;

export function framesOf(machine: Machine, map: SourceMap): Frame[] {
  const frames = backtrace(machine, map, MAX_FRAMES).map(({ name, place, address }, index): Frame => {
    const context = new Context(machine, map, index);
    return {
      name,
      place,
      inLibrary: false,
      instructionAddress: address,
      scopes: () => scopesOf(context),
      evaluate: (expression) => valueOf(evaluate(expression, context), expression.trim(), context),
    };
  });
  const hidden = machine.calls.depth + 1 - unenteredCalls(machine) - frames.length;
  return hidden === 0 ? frames : [...frames, ellipsis(hidden)];
}

function ellipsis(count: number): Frame {
  return {
    name: `… ${count.toLocaleString('en')} more`,
    place: undefined,
    inLibrary: true,
    scopes: () => [],
    evaluate() {
      throw new DebugError('Pick a frame that has a name.');
    },
  };
}
