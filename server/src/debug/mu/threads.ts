import { siteOf } from '../../mu/vm/failure';
import { type Frame as Call, framesFrom } from '../../mu/vm/frame';
import type { Routine } from '../../mu/vm/scheduler';
import type { Place } from '../../source/span';
import type { Frame, Scope, Thread, Value } from '../view';
import { type InlineValue, inlineValues } from './inline-values';
import type { Subject, Writer } from './model';
import { scopesOf } from './scopes';
import { viewOf } from './subject';
import { Values } from './values';

export function threadOf(routine: Routine): Thread {
  const first = framesFrom(routine.top).at(-1)?.recipe.writtenName;
  return { id: routine.id, name: `routine ${routine.id}: ${first} (${stateOf(routine)})` };
}

/** Innermost first. One that waits is shown at the instruction that made it wait. */
export function framesOf({ top, state }: Routine, subject: Subject, writer: Writer): CallFrame[] {
  const stepOf = (call: Call): number => (call === top && state === 'waiting' ? Math.max(0, call.pc - 1) : call.pc);
  return framesFrom(top).map((call) => new CallFrame(call, stepOf(call), subject, writer));
}

function stateOf({ state, wait, blocked }: Routine): string {
  if (state !== 'waiting' || !wait) return state === 'running' && blocked ? 'running, but blocked' : state;
  if ('routine' in wait) return `waiting for routine ${wait.routine}${wait.kind === 'block' ? ' to block' : ''}`;
  return `waiting for location ${wait.location} to ${wait.kind}`;
}

/** A stack may be a million calls deep, so nothing is worked out until it is asked for. */
export class CallFrame implements Frame {
  constructor(
    private readonly call: Call,
    private readonly pc: number,
    private readonly subject: Subject,
    private readonly writer: Writer,
  ) {}

  get name(): string {
    return this.call.recipe.writtenName;
  }

  get inLibrary(): boolean {
    return this.call.recipe.inLibrary;
  }

  get place(): Place | undefined {
    const { program } = this.subject;
    const site = siteOf({ recipe: this.call.recipe, pc: this.pc });
    return program.hasFileFor(site) ? program.locate(site) : undefined;
  }

  scopes(): readonly Scope[] {
    return scopesOf(this.subject, viewOf(this.call), this.values);
  }

  evaluate(expression: string): Value {
    return this.values.evaluate(expression);
  }

  inlineValues(): InlineValue[] {
    return inlineValues(this.subject.program, { recipe: this.call.recipe, pc: this.pc }, this);
  }

  private get values(): Values {
    return new Values({ subject: this.subject, call: viewOf(this.call) }, this.writer);
  }
}
