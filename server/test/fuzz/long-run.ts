// The long form of the fuzzing tests: `npm run fuzz -- --help`.
import { Argument, Command } from 'commander';
import { fuzz, targetNames } from './fuzz';

const command = new Command('npm run fuzz --')
  .description('Tries mutated fixtures on each target, a batch for each seed, until one fails or the time is up.')
  .addArgument(new Argument('[targets...]', 'by default, all').choices(targetNames))
  .option('--seconds <n>', 'how long to spend on each target', Number, 60)
  .option('--seed <n>', 'the first seed', Number, Date.now() % 1e9)
  .parse();
const { seconds, seed: firstSeed } = command.opts();

for (const name of command.args.length > 0 ? command.args : targetNames) {
  const deadline = Date.now() + seconds * 1000;
  let [seed, tried] = [firstSeed, 0];
  try {
    do tried += fuzz(name, seed++);
    while (Date.now() < deadline);
    console.log(`${name}: ${tried} inputs passed (seeds ${firstSeed} to ${seed - 1})`);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
