import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../../server/src/host/scratch-folder';
import { figure, ratio } from '../figures';
import { workloadPath } from '../mu-workloads';
import type { Part, Settings, Table } from '../part';
import { type Call, ours, roundsPerSecond, timed } from '../processes';

/** The low byte of the number of primes that the workload finds. */
const SIEVE_STATUS = 142;
const QEMU = 'qemu-i386';

export const part: Part = {
  summary: 'sieve.subx as an ELF file, in rounds a second',
  run(settings) {
    const elf = join(scratchFolder(), 'sieve');
    timed(ours('subx', 'translate', workloadPath('sieve.subx'), '-o', elf));
    return compare(elf, settings);
  },
};

function compare(elf: string, { bootstrap, seconds }: Settings): Table {
  const speed = (call: Call): number =>
    roundsPerSecond(seconds, (rounds) => timed({ ...call, args: [...call.args, `${rounds}`] }, SIEVE_STATUS).seconds);
  const our = speed(ours('subx', 'run', elf));
  const upstream = bootstrap ? speed({ program: bootstrap, args: ['run', elf] }) : undefined;
  const qemu = spawnSync(QEMU, ['--version']).error ? undefined : speed({ program: QEMU, args: [elf] });
  return [
    ['emulator', 'rounds', 'times upstream'],
    ['subx run', figure(our), ratio(our, upstream)],
    ['bootstrap run', figure(upstream), ratio(upstream, upstream)],
    [QEMU, figure(qemu), ratio(qemu, upstream)],
  ];
}
