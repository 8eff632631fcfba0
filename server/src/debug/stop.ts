import type { ExceptionFilter } from './traps';

/** Why the program stands still. The reasons are the protocol's. */
export interface Stop {
  readonly kind: 'stop';
  readonly reason:
    | 'entry'
    | 'step'
    | 'pause'
    | 'breakpoint'
    | 'function breakpoint'
    | 'instruction breakpoint'
    | 'data breakpoint'
    | 'exception';
  readonly description?: string;
  /** The ids of those that were hit. */
  readonly breakpoints?: readonly number[];
  /** For an exception. */
  readonly filter?: ExceptionFilter;
}

export interface End {
  readonly kind: 'ended';
  readonly exitCode: number;
  readonly report?: string;
}

export function stopFor(reason: Stop['reason'], description?: string): Stop {
  return { kind: 'stop', reason, description };
}

export function exception(filter: ExceptionFilter, description: string): Stop {
  return { kind: 'stop', reason: 'exception', description, filter };
}
