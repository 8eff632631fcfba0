import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option } from 'commander';
import { scratchFolder } from '../../../server/src/host/scratch-folder';
import { milliseconds, ratio } from '../figures';
import { workloadPath } from '../mu-workloads';
import { absolute, type Part, type Settings, type Table } from '../part';
import { medianSeconds, ours } from '../processes';

const REPEATS = 9;

interface Own {
  readonly sources: readonly string[];
  readonly desugared?: string;
}

export const part: Part<Own> = {
  summary: 'from SubX sources to an ELF file',
  options: [
    new Option('--sources <file...>', 'the SubX files to translate, in order').default(
      [workloadPath('sieve.subx')],
      'sieve.subx',
    ),
    new Option('--desugared <file>', 'the same program as bare SubX, for --bootstrap').argParser(absolute),
  ],
  run: compare,
};

/** Upstream's C++ translator knows no sugar, so it gets the program with that work already done. */
function compare({ sources, desugared, bootstrap }: Settings & Own): Table {
  const [ourElf, theirElf] = [join(scratchFolder(), 'ours'), join(scratchFolder(), 'theirs')];
  const calls = [ours('subx', 'translate', ...sources, '-o', ourElf)];
  if (bootstrap && desugared) calls.push({ program: bootstrap, args: ['translate', desugared, '-o', theirElf] });
  const times = medianSeconds(calls, REPEATS);
  const [our, upstream] = [times[0], times.at(1)];
  if (upstream !== undefined && !readFileSync(ourElf).equals(readFileSync(theirElf))) {
    throw new Error('the two translators wrote different files');
  }
  return [
    ['translator', 'median', "of upstream's time"],
    ['subx translate', milliseconds(our), ratio(our, upstream)],
    ['bootstrap translate', milliseconds(upstream), ratio(upstream, upstream)],
  ];
}
