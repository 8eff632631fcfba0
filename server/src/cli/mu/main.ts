#!/usr/bin/env node
// Each action loads its own code, so that a command pays only for what it uses.
import { createRequire } from 'node:module';
import { InvalidArgumentError, Option } from 'commander';
import { bundlePath } from '../../host/installation';
import { editionNamed, editions, type EditionYear } from '../../mu/program/edition';
import { createCommand, runCommand } from '../command';
import type { RunOptions } from './run';
import type { TestOptions } from './test';

const ownArgs = process.argv.slice(2);
const programArgs = ownArgs.includes('--') ? ownArgs.splice(ownArgs.indexOf('--')).slice(1) : [];

const mu = createCommand('mu', 'Run, test and check programs in Mu. A folder means its numbered files, in order.')
  .usage('[options] PATH... [-- ARG...]  |  COMMAND ...')
  .argument('[path...]', "the program, whose 'main' is run")
  .option('--trace', "write every step to the file 'last_run'")
  .option('--profile', "write how many instructions each recipe ran to the file 'profile.instructions'")
  .addOption(editionOption())
  .option('--listen <address>', 'let server sockets listen on this address, rather than on loopback')
  .addOption(new Option('--test-only-app').hideHelp())
  .helpCommand(false)
  .configureHelp({ showGlobalOptions: false })
  .action(async (paths: string[], options: RunOptions) => {
    if (paths.length === 0) mu.help({ error: true });
    process.exitCode = await (await import('./run.js')).runCommand(paths, programArgs, options);
  });

mu.command('test')
  .description("run the scenarios in these paths; with none, the library's")
  .usage('[options] [PATH...] [NAME]')
  .argument('[path...]', 'Mu files, folders, .scenarios files or C++ layers, and then perhaps the name of one scenario')
  .option('--json', 'write one JSON object for each scenario')
  .option('--trace', "write every step of the last scenario, or of the first that fails, to the file 'last_run'")
  .option('--test-only-app', "accepted as upstream does; the library's scenarios run only when no path is given")
  .addOption(editionOption())
  .option('--time-limit <seconds>', 'stop a scenario that runs longer than this', seconds, 60)
  .action(async (operands: string[], _, command) => {
    process.exitCode = await (
      await import('./test.js')
    ).testCommand(operands, command.optsWithGlobals() as TestOptions);
  });

mu.command('check')
  .description('report errors and warnings')
  .argument('<path...>', "a program's files or folder, or just one of its files")
  .option('--json', 'write one JSON object for each problem')
  .addOption(editionOption())
  .action(async (paths: string[], _, command) => {
    process.exitCode = (await import('./check.js')).checkCommand(paths, command.optsWithGlobals());
  });

mu.command('format')
  .description('indent and space files in place')
  .argument('<path...>', 'files or folders')
  .option('--check', 'change nothing, and fail if a file would change')
  .action(async (paths: string[], options: { check?: true }) => {
    process.exitCode = (await import('./format.js')).formatCommand(paths, options);
  });

mu.command('lsp')
  .description('serve the Language Server Protocol, for Mu and SubX')
  .option('--stdio', 'on standard input and output, which is the only way')
  .addOption(new Option('--clientProcessId <id>').hideHelp())
  .action(() => startServer('lsp'));

mu.command('dap')
  .description('serve the Debug Adapter Protocol on standard input and output, for Mu and SubX')
  .action(() => startServer('dap'));

function startServer(name: string): void {
  createRequire(__filename)(bundlePath(name));
}

function editionOption(): Option {
  const years = Object.keys(editions).join(', ');
  return new Option('--edition <year>', `read the program in this edition: ${years}`).argParser((text): EditionYear => {
    const year = editionNamed(text);
    if (!year) throw new InvalidArgumentError(`The editions are ${years}.`);
    return year;
  });
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

void runCommand(mu, ownArgs);
