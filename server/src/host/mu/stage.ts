import type { OpenStage } from '../../mu/scenario/stage';
import { play } from './play';
import { RealHost } from './real-host';

/** A test has the real files and sockets, but no standard input and no terminal. */
export function stageIn(cwd: string): OpenStage {
  return (print) => {
    const host = new RealHost({ cwd, streams: { print, printError: print } });
    return { host, play: (machine, interruption) => play(machine, host, interruption) };
  };
}
