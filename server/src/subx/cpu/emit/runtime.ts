import type { CallStack } from '../call-stack';
import { Fault } from '../fault';
import { bitsOf, floatOf, floatResult, integerResult, roundHalfToEven } from '../floats';
import type { Memory } from '../memory';
import { stateNames } from '../state';
import { highProduct, wideQuotient } from '../wide-integers';

const traps = {
  'division-by-zero': ['division by zero'],
  'division-overflow': [
    'the quotient does not fit in 32 bits',
    "the dividend is edx:eax, so set edx first: '99/sign-extend-eax-into-edx' before a signed division",
  ],
  'privileged-instruction': [
    'only an operating system may run this instruction',
    'to end a program, make system call 1 with the status in ebx',
  ],
} as const;

export type Trap = keyof typeof traps;

function faultFor(reason: Trap): Fault {
  const [message, hint] = traps[reason];
  return new Fault(reason, message, hint);
}

/** The parts of a machine that instructions work on. */
export interface Processor {
  readonly state: Int32Array;
  readonly memory: Memory;
  readonly calls: CallStack;
}

/** Turns generated code into functions that work on one processor. */
export class Runtime {
  /** Everything that generated code may name. */
  private readonly scope: object;

  constructor({ state, memory, calls }: Processor) {
    const { readable, writable, physical } = memory;
    this.scope = {
      ...{ state, memory, calls, readable, writable, bytes: physical.bytes, view: physical.view },
      ...{ bitsOf, floatOf, floatResult, integerResult, roundHalfToEven, highProduct, wideQuotient, faultFor },
    };
  }

  /**
   * `body` uses the processor's state as variables. They are stored only if it reaches its end, so an instruction that
   * throws leaves the registers as they were.
   */
  compile<F>(parameters: readonly string[], body: string, result = ''): F {
    const used = new Set(body.match(/\b[a-z]+\d?\b/g));
    const assigned = new Set(body.match(/\b[a-z]+\d?(?= = )/g));
    const loads = stateNames.map((name, index) => (used.has(name) ? `let ${name} = state[${index}];` : ''));
    const stores = stateNames.map((name, index) => (assigned.has(name) ? `state[${index}] = ${name};` : ''));
    // As constants rather than parameters, the optimiser may build them into the machine code.
    const source = `'use strict'; const { ${Object.keys(this.scope).join(', ')} } = scope;
      return (function (${parameters.join(', ')}) { ${loads.join('')}\n${body}\n${stores.join('')} return ${result}; });`;
    return new Function('scope', source)(this.scope) as F;
  }
}
