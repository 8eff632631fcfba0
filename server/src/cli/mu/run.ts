import { diskWorkspace } from '../../host/disk-workspace';
import { play } from '../../host/mu/play';
import { RealHost } from '../../host/mu/real-host';
import { writeAtomically } from '../../host/write-atomically';
import { APP_DEPTH } from '../../mu/primitives/runtime';
import type { EditionYear } from '../../mu/program/edition';
import { StepCounter } from '../../mu/scenario/recording';
import { LONGEST_TEXT } from '../../mu/vm/heap';
import { Machine } from '../../mu/vm/machine';
import { printable } from '../../source/excerpt';
import { renderFailure } from '../../source/render-problem';
import { ExitStatus } from '../exit-status';
import { WrongCall } from '../failure';
import { renderOptionsFor, standardOutput } from '../output';
import { filesAt } from './file-at';
import { loadOrRefuse } from './load';

export interface RunOptions {
  readonly trace?: boolean;
  readonly profile?: boolean;
  readonly edition?: EditionYear;
  readonly listen?: string;
}

/** `mu PATH...`. Gives the exit status. */
export async function runCommand(
  paths: readonly string[],
  args: readonly string[],
  options: RunOptions,
): Promise<number> {
  const workspace = diskWorkspace();
  const { program } = loadOrRefuse(workspace, filesAt(workspace, paths), options.edition);
  const recipe = program.recipeNamed('main');
  if (!recipe)
    throw new WrongCall(`there is no 'main' to run; 'mu test ${printable(paths.join(' '))}' runs the scenarios`);

  if (args.some(({ length }) => length > LONGEST_TEXT)) {
    throw new WrongCall(`an argument may have at most ${LONGEST_TEXT} characters`);
  }

  standardOutput();
  const host = new RealHost({ cwd: process.cwd(), listenAddress: options.listen });
  const counter = options.profile ? new StepCounter() : undefined;
  const machine = new Machine(program, host, { observer: counter, tracesEverything: options.trace });
  machine.start(program, { recipe, args, registers: { savesTrace: options.trace === true } });
  machine.trace.add(APP_DEPTH, 'run', '=== Starting to run');
  // Ctrl-C in the console ends the process from inside the run.
  process.once('exit', () => {
    if (options.trace) writeAtomically('last_run', machine.trace.format());
    if (counter) writeAtomically('profile.instructions', profileOf(counter));
  });

  const failure = await play(machine, host);
  if (!failure) return machine.registers.exitStatus & 0xff;
  process.stderr.write(`${renderFailure(failure, renderOptionsFor(process.stderr))}\n`);
  return ExitStatus.failed;
}

/** The busiest recipe first. */
function profileOf({ counts }: StepCounter): string {
  return [...counts]
    .map(([{ name }, steps]) => ({ name, total: steps.reduce((sum, count) => sum + count, 0) }))
    .sort((a, b) => b.total - a.total)
    .map(({ name, total }) => `${String(total).padStart(9)} ${name}\n`)
    .join('');
}
