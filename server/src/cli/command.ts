import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { printable } from '../source/excerpt';
import { ExitStatus } from './exit-status';
import { Refusal, WrongCall } from './failure';
import { printDiagnostics } from './print-diagnostics';

/** The root of a command. Subcommands made with its `command()` inherit how it treats a wrong call. */
export function createCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError(`(see '${name} --help')`);
}

/** Runs the action that `args` select. An action sets `process.exitCode`, or throws a `WrongCall` or a `Refusal`. */
export async function runCommand(command: Command, args: readonly string[] = process.argv.slice(2)): Promise<void> {
  try {
    await command.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = reportFailure(command.name(), error);
  }
}

function reportFailure(name: string, error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.ok : ExitStatus.wrongCall;
  if (error instanceof Refusal) {
    printDiagnostics(error.diagnostics);
    return ExitStatus.failed;
  }
  if (error instanceof WrongCall || isFileError(error)) {
    process.stderr.write(`${name}: ${describe(error)}\n`);
    return ExitStatus.wrongCall;
  }
  const detail = error instanceof Error ? (process.env.MU_STACK ? error.stack : error.message) : error;
  process.stderr.write(`${name}: internal error: ${detail}\nThis is a bug in ${name}. MU_STACK=1 shows where.\n`);
  return ExitStatus.failed;
}

function isFileError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Node words a file's error as `ENOENT: no such file or directory, open 'x'`. */
function describe({ message, path }: NodeJS.ErrnoException): string {
  const reason = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1];
  return printable(reason && path ? `${path}: ${reason}` : message);
}
