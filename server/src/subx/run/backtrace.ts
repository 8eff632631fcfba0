import type { Diagnostic } from '../../source/diagnostic';
import { renderDiagnostic, type RenderOptions } from '../../source/render';
import { renderStack } from '../../source/render-problem';
import type { Place } from '../../source/span';
import type { Fault } from '../cpu/fault';
import type { Machine } from '../cpu/machine';
import type { SourceMap } from '../translate/source-map';
import { hexWord } from '../x86/hex';

/** Where one of the functions in progress has got to. */
export interface Activation {
  readonly address: number;
  /** The function's name, or the address if there is no source. */
  readonly name: string;
  readonly place?: Place;
}

/** The functions in progress, innermost first. `map` is undefined for a program that came without its source. */
export function backtrace(machine: Machine, map: SourceMap | undefined, limit = Infinity): Activation[] {
  const { calls, culprit } = machine;
  // After endless recursion there are millions of calls, from a few places.
  const known = new Map<number, Activation>();
  const at = (address: number): Activation => {
    let activation = known.get(address);
    if (!activation) {
      const name = map?.functionAt(address)?.name ?? hexWord(address);
      known.set(address, (activation = { address, name, place: map?.placeAt(address) }));
    }
    return activation;
  };
  const activations = [at(culprit)];
  for (let index = unenteredCalls(machine); index < calls.depth && activations.length < limit; index++) {
    activations.push(at(calls.at(index).site));
  }
  return activations;
}

/** 1 if the innermost call led to where there is no code, so that its caller is the innermost function. */
export function unenteredCalls({ calls, culprit, address }: Machine): number {
  return culprit !== address && calls.depth > 0 && calls.at(0).site === culprit ? 1 : 0;
}

/** A fault as a terminal shows it, with its source line and the calls that led there, and no final newline. */
export function renderFault(fault: Fault, stack: readonly Activation[], options: RenderOptions): string {
  const { code, message, hint } = fault;
  const [{ name, place }] = stack;
  const diagnostic: Diagnostic | undefined = place && { severity: 'error', code, message, hint, place };
  const heading = diagnostic
    ? [renderDiagnostic(diagnostic, options)]
    : [`${name}: error[${code}]: ${message}`, ...(hint ? [`      = ${hint}`] : [])];
  return [...heading, ...renderStack(stack, options)].join('\n');
}
