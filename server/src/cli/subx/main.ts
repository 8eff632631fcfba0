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
  .command('help')
  .description('explain a part of SubX')
  .argument('[topic]', 'such as syntax, opcodes or mod')
  .action(async (topic: string | undefined) => {
    standardOutput().write((await import('./help.js')).helpText(topic, subx.helpInformation()));
  });

void runCommand(subx);
