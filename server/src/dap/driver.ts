import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Motion } from '../debug/navigator';
import { type End, type Stop, stopFor } from '../debug/stop';
import type { Debuggee } from './debuggee';

/** How long a motion runs before the editor's requests get a turn. */
const TURN_MILLISECONDS = 10;

/** Runs a motion to its end while the adapter goes on answering. Aborting `pause` stops it where it is. */
export async function drive(motion: Motion, debuggee: Debuggee, pause: AbortSignal): Promise<Stop | End> {
  let wake = (): void => undefined;
  pause.addEventListener('abort', () => wake());
  for (await nextTurn(); !pause.aborted; await nextTurn()) {
    const { done, value } = runTurn(motion);
    debuggee.flush?.();
    if (done) return value;
    if (value === 'waiting') await new Promise<void>((resolve) => void debuggee.ready().then((wake = resolve)));
  }
  return stopFor('pause');
}

function runTurn(motion: Motion): ReturnType<Motion['next']> {
  const deadline = Date.now() + TURN_MILLISECONDS;
  for (;;) {
    const result = motion.next();
    if (result.value !== 'busy' || Date.now() >= deadline) return result;
  }
}
