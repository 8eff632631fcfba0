#!/usr/bin/env node
// Each action loads its own code, so that a command pays only for what it uses.
import { createCommand, runCommand } from '../command';
import { standardOutput } from '../output';

const subx = createCommand('subx', 'Translate, run and test SubX, a notation for 32-bit x86')
  .enablePositionalOptions()
  .helpCommand(false);

subx
  .command('translate')
  .description('write the ELF file for a program')
  .argument('<file...>', 'its sources, in order')
  .requiredOption('-o, --output <file>', 'where to write it')
  .action(async (paths: string[], { output }: { output: string }) => {
    (await import('./translate.js')).translateFiles(paths, output);
  });

subx
  .command('check')
  .description('report errors and warnings')
  .argument('<file...>', "a program's sources, in order, or just one of them")
  .option('--json', 'write one JSON object for each problem')
  .action(async (paths: string[], { json }: { json?: true }) => {
    process.exitCode = (await import('./check.js')).checkFiles(paths, json ? 'json' : 'text');
  });

subx
  .command('run')
  .description('run a program in the emulator')
  .usage('ELF [ARG...]  |  FILE.subx... [-- ARG...]')
  .argument('<program...>', 'an ELF file or its sources, and then its arguments')
  .passThroughOptions()
  .action(async (operands: string[]) => {
    process.exitCode = (await import('./run.js')).runProgram(operands);
  });

subx
  .command('test')
  .description("run each 'test-' function alone")
  .usage('[--json] FILE... [NAME]')
  .argument('<file...>', 'the sources, in order, and then perhaps the name of one test')
  .option('--json', 'write one JSON object for each test')
  .action(async (operands: string[], { json }: { json?: true }) => {
    process.exitCode = (await import('./test.js')).runTests(operands, json ? 'json' : 'text');
  });

subx
  .command('help')
  .description('explain a part of SubX')
  .argument('[topic]', 'such as syntax, opcodes or mod')
  .action(async (topic: string | undefined) => {
    standardOutput().write((await import('./help.js')).helpText(topic, subx.helpInformation()));
  });

void runCommand(subx);
