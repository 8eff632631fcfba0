import { setFlagsFromString } from 'node:v8';

/** V8's own default. */
const USUAL_BUDGET = 66 * 1024;

/**
 * For a command that goes over its input once. V8 would spend as long on optimising its many warm functions as they
 * take to run, and finish most of them too late. This leaves the optimiser those that a very large input makes hot.
 */
export function expectShortRun(): void {
  setFlagsFromString('--interrupt-budget=2000000');
}

/** The same for one stage of a command, whose later work needs the optimiser as it was. */
export function asShortRun<Result>(stage: () => Result): Result {
  expectShortRun();
  try {
    return stage();
  } finally {
    setFlagsFromString(`--interrupt-budget=${USUAL_BUDGET}`);
  }
}
