import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '../cli/failure';
import { testNamed } from '../cli/subx/test-named';
import { DebugError } from '../debug/debug-error';
import { type Input, ReplayableHost } from '../debug/subx/replayable-host';
import { type SubxProgram, SubxTarget } from '../debug/subx/target';
import { RealHost } from '../host/subx/real-host';
import { StreamInput } from '../host/subx/stream-input';
import type { SourceFile } from '../source/source-file';
import { BadExecutable } from '../subx/cpu/executable';
import { Machine } from '../subx/cpu/machine';
import { CapturedStreams } from '../subx/run/captured-streams';
import { executableOf } from '../subx/run/image-executable';
import { prepareForTests } from '../subx/run/test-machine';
import type { Image } from '../subx/translate/image';
import { translate, translateForTests } from '../subx/translate/translate';
import { refusalToRun, SubxPrograms } from '../workspace/subx/programs';
import type { Workspace } from '../workspace/workspace';
import { type Launch, type Launcher, readSource, unreadable } from './debuggee';

export const launchSubx: Launcher = (launch, { workspace, journal, print, terminal }) => {
  const { image, diagnostics } = (launch.test === undefined ? translate : translateForTests)(
    filesOf(launch, workspace),
  );
  if (!image) throw new Refusal(diagnostics);
  const program = load(image, launch);
  const typed = new StreamInput(() => terminal.openInput());
  const world = new RealHost(launch.cwd);
  const input = fixedInput(launch) ?? (() => typed.take());
  return {
    target: new SubxTarget(program, new ReplayableHost(new CapturedStreams(world, print), input, journal)),
    ready: () => typed.ready,
    dispose: () => world.dispose(),
  };
};

function filesOf({ program, files }: Launch, workspace: Workspace): readonly SourceFile[] {
  const read = (path: string): SourceFile => readSource(workspace, path);
  if (files) return files.map(read);
  const found = new SubxPrograms(workspace).of(read(program));
  const refusal = refusalToRun(found);
  if (refusal !== undefined) throw new DebugError(`${program}: ${refusal}`);
  return found.files;
}

function load(image: Image, { program, args, test: name }: Launch): SubxProgram {
  const { map } = image;
  try {
    if (name === undefined) return { map, machine: new Machine(executableOf(image), { args: [program, ...args] }) };
    const [test, machine] = [testNamed(name, map.tests), prepareForTests(image)];
    machine.call(test.address);
    return { map, machine, test };
  } catch (error) {
    throw error instanceof BadExecutable ? new DebugError(`${program}: ${error.message}`) : error;
  }
}

/** The file that the launch names. Without one a test finds nothing, as it does when it is run. */
function fixedInput({ stdin, test }: Launch): Input | undefined {
  if (stdin === undefined && test === undefined) return undefined;
  if (stdin !== undefined && !statSync(stdin, { throwIfNoEntry: false })?.isFile()) unreadable(stdin);
  const pieces = stdin === undefined ? [] : [readFileSync(stdin)];
  return () => pieces.pop() ?? new Uint8Array();
}
