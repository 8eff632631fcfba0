import { setImmediate, setTimeout } from 'node:timers/promises';
import type { TestOptions } from '../../source/test-result';
import type { Failure } from '../../mu/vm/failure';
import type { Machine } from '../../mu/vm/machine';
import type { RealHost } from './real-host';

/** A few milliseconds of steps. */
const BUDGET = 500_000;
/** How long the machine may run or wait before events, output and an interruption get their turn. */
const TURN_MILLISECONDS = 25;

/** Runs a machine to its end on the real host, and then disposes of that. */
export async function play(
  machine: Machine,
  host: RealHost,
  interruption?: TestOptions['interruption'],
): Promise<Failure | undefined> {
  try {
    for (let turnEnds = Date.now() + TURN_MILLISECONDS; ;) {
      const reason = interruption?.();
      if (reason) return machine.interruption(reason);
      const outcome = machine.run(BUDGET);
      if (outcome.kind === 'finished') return undefined;
      if (outcome.kind === 'failed') return outcome.failure;
      if (outcome.kind === 'waiting') {
        await (interruption ? Promise.race([host.ready(), setTimeout(TURN_MILLISECONDS)]) : host.ready());
      } else if (Date.now() >= turnEnds) {
        host.flush();
        await setImmediate();
        turnEnds = Date.now() + TURN_MILLISECONDS;
      }
    }
  } finally {
    host.dispose();
  }
}
