import { dirname, extname } from 'node:path';
import { Refusal, WrongCall } from '../cli/failure';
import { DebugError } from '../debug/debug-error';
import { renderDiagnostic, renderPlace } from '../source/render';
import type { Conventions } from './conventions';
import type { Debuggee, Launch, Launcher, Surroundings } from './debuggee';
import { launchMu } from './launch-mu';
import { launchSubx } from './launch-subx';

const launchers: Readonly<Record<string, Launcher | undefined>> = { '.mu': launchMu, '.subx': launchSubx };

/** A launch request as it arrives. Nothing in it can be trusted to have its proper type. */
export type LaunchArguments = Readonly<Record<string, unknown>>;

export function readLaunch(args: LaunchArguments, conventions: Conventions): Launch {
  const text = (name: string): string | undefined => {
    const value = args[name] ?? '';
    if (typeof value !== 'string' && typeof value !== 'number') throw new DebugError(`'${name}' must be a string.`);
    return String(value) || undefined;
  };
  const texts = (name: string): string[] | undefined => {
    const value = args[name] ?? [];
    if (!Array.isArray(value)) throw new DebugError(`'${name}' must be a list of strings.`);
    return value.length > 0 ? value.map(String) : undefined;
  };

  const [named, folder, stdin] = [text('program'), text('cwd'), text('stdin')];
  if (named === undefined) throw new DebugError("Say in 'program' which file to debug.");
  const program = conventions.readPath(named, folder);
  const cwd = folder === undefined ? dirname(program) : conventions.readPath(folder);
  return {
    program,
    files: texts('files')?.map((file) => conventions.readPath(file, cwd)),
    test: text('scenario') ?? text('test'),
    args: texts('args') ?? [],
    cwd,
    stdin: stdin && conventions.readPath(stdin, cwd),
    edition: text('edition'),
  };
}

/** Loads the program in the language that its name tells. Its errors go to the console, and the first to the reply. */
export function load(launch: Launch, surroundings: Surroundings): Debuggee {
  const launcher = launchers[extname(launch.program).toLowerCase()];
  if (!launcher) throw new DebugError(`${launch.program} is neither a .mu nor a .subx file.`);
  try {
    return launcher(launch, surroundings);
  } catch (error) {
    if (error instanceof WrongCall) throw new DebugError(error.message);
    if (!(error instanceof Refusal)) throw error;
    for (const diagnostic of error.diagnostics) surroundings.print('stderr', `${renderDiagnostic(diagnostic)}\n`);
    const first = error.diagnostics.find(({ severity }) => severity === 'error') ?? error.diagnostics[0];
    throw new DebugError(`${renderPlace(first.place)}: ${first.message}`);
  }
}
