// Measures the built commands as whole processes. Only ratios from one run mean anything across machines.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { formatTable } from './figures';
import { absolute, type Part, projectPath, type Settings } from './part';

async function loadParts(): Promise<Map<string, Part>> {
  const folder = join(__dirname, 'parts');
  const parts = new Map<string, Part>();
  for (const file of readdirSync(folder).sort()) {
    const { part } = (await import(pathToFileURL(join(folder, file)).href)) as { part: Part };
    parts.set(basename(file, '.ts'), part);
  }
  return parts;
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

function commandFor(parts: ReadonlyMap<string, Part>): Command {
  const list = [...parts].map(([name, { summary }]) => `  ${name.padEnd(22)}${summary}`);
  const command = new Command('npm run bench --')
    .addArgument(new Argument('[part...]', 'what to measure; everything by default').choices([...parts.keys()]))
    .option('--reference <binary>', "upstream's optimised mu_bin, with core.mu beside it", absolute)
    .option('--bootstrap <binary>', "upstream's optimised SubX bootstrap", absolute)
    .option('--corpus <folder>', 'a Mu program with scenarios', absolute, projectPath('examples', 'window-manager'))
    .option('--seconds <number>', 'about how long each side runs', positive, 3)
    .addHelpText('after', `\nParts:\n${list.join('\n')}`);
  for (const { options = [] } of parts.values()) options.forEach((option) => command.addOption(option));
  return command;
}

async function main(): Promise<void> {
  const parts = await loadParts();
  const command = commandFor(parts).parse();
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}`);
  for (const [name, part] of parts) {
    if (command.args.length > 0 && !command.args.includes(name)) continue;
    console.log(`\n${name}: ${part.summary}`);
    try {
      console.log(formatTable(await part.run(command.opts<Settings>())));
    } catch (error) {
      console.error(`  failed: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
}

void main();
