import { setFlagsFromString } from 'node:v8';

/**
 * For a command that goes over its input once. V8 would spend as long on optimising its many warm functions as they
 * take to run, and finish most of them too late. This leaves the optimiser those that a very large input makes hot.
 */
export function expectShortRun(): void {
  setFlagsFromString('--interrupt-budget=2000000');
}
