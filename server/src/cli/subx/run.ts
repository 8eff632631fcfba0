import { readFileSync, statSync } from 'node:fs';
import { withRealHost } from '../../host/subx/real-host';
import { printable } from '../../source/excerpt';
import { readElf } from '../../subx/cpu/elf';
import { BadExecutable, type Executable } from '../../subx/cpu/executable';
import { Machine } from '../../subx/cpu/machine';
import { backtrace, renderFault } from '../../subx/run/backtrace';
import { executableOf } from '../../subx/run/image-executable';
import type { SourceMap } from '../../subx/translate/source-map';
import { translate } from '../../subx/translate/translate';
import { ExitStatus } from '../exit-status';
import { WrongCall } from '../failure';
import { renderOptionsFor } from '../output';
import { buildOrRefuse } from './sources';

interface Loaded {
  readonly executable: Executable;
  readonly map?: SourceMap;
  readonly args: readonly string[];
}

/** `operands` are `ELF [ARG...]` or `FILE.subx... [-- ARG...]`. Gives the exit status. */
export function runProgram(operands: readonly string[]): number {
  const [path] = operands;
  return refusingBadExecutable(path, () => {
    const { executable, map, args } = /\.subx$/i.test(path) ? fromSources(operands) : fromElf(operands);
    return withRealHost(process.cwd(), (host) =>
      runToEnd(new Machine(executable, { args: [path, ...args], host }), map),
    );
  });
}

/** Gives the status of `work`, or reports that the program at `path` cannot be put in memory. */
export function refusingBadExecutable(path: string, work: () => number): number {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BadExecutable)) throw error;
    process.stderr.write(`subx: ${printable(path)}: ${error.message}\n`);
    return ExitStatus.failed;
  }
}

function fromSources(operands: readonly string[]): Loaded {
  const end = operands.includes('--') ? operands.indexOf('--') : operands.length;
  const image = buildOrRefuse(operands.slice(0, end), translate);
  return { executable: executableOf(image), map: image.map, args: operands.slice(end + 1) };
}

function fromElf([path, ...args]: readonly string[]): Loaded {
  if (!statSync(path).isFile()) throw new WrongCall(`${path}: this is not a file`);
  return { executable: readElf(readFileSync(path)), args: args[0] === '--' ? args.slice(1) : args };
}

/** The host itself takes a nap before it says "not yet", so waiting is simply running again. */
function runToEnd(machine: Machine, map: SourceMap | undefined): number {
  for (;;) {
    const outcome = machine.run(Infinity);
    if (outcome.kind === 'exited') return outcome.status;
    if (outcome.kind === 'fault') {
      process.stderr.write(
        `${renderFault(outcome.fault, backtrace(machine, map), renderOptionsFor(process.stderr))}\n`,
      );
      return ExitStatus.failed;
    }
  }
}
