import { type Instruction, nextAddress } from '../../x86/decode';

/** Instructions in a row, entered only at the first and left only after the last. */
export interface Block {
  readonly address: number;
  readonly instructions: readonly Instruction[];
}

/** Larger functions take V8 too long to optimise. */
const MAX_INSTRUCTIONS = 160;

/**
 * The blocks that jumps can reach from `entry` without going below it, in order of address.
 * `fetch` gives nothing for an instruction that must not be included.
 */
export function findBlocks(entry: number, fetch: (address: number) => Instruction | undefined): Block[] {
  const found = new Map<number, Instruction>();
  const leaders = new Set([entry]);
  // Adding to a set while looping over it extends the loop.
  for (const leader of leaders) {
    for (let address = leader; found.size < MAX_INSTRUCTIONS;) {
      if (found.has(address)) leaders.add(address);
      const instruction = found.has(address) ? undefined : fetch(address);
      if (!instruction) break;
      found.set(address, instruction);
      address = nextAddress(instruction);
      const target = jumpTarget(instruction);
      if (target !== undefined && target >= entry) leaders.add(target);
      if (instruction.form.operation === 'jcc' && address > entry) leaders.add(address);
      if (endsBlock(instruction)) break;
    }
  }
  const starts = [...leaders].filter((address) => found.has(address)).sort((a, b) => a - b);
  return starts.map((address) => ({ address, instructions: runFrom(address, found, leaders) }));
}

function runFrom(start: number, found: ReadonlyMap<number, Instruction>, leaders: ReadonlySet<number>): Instruction[] {
  const run: Instruction[] = [];
  for (let instruction = found.get(start); instruction;) {
    run.push(instruction);
    const next = nextAddress(instruction);
    instruction = endsBlock(instruction) || leaders.has(next) ? undefined : found.get(next);
  }
  return run;
}

/** Where a jump leads, if that is fixed. A call is no jump: it leaves the region. */
export function jumpTarget({ form: { operation }, operands: [first] }: Instruction): number | undefined {
  return (operation === 'jmp' || operation === 'jcc') && first.kind === 'target' ? first.value : undefined;
}

function endsBlock({ form: { operation } }: Instruction): boolean {
  return ['jmp', 'jcc', 'call', 'ret', 'int'].includes(operation);
}

export function lastOf({ instructions }: Block): Instruction {
  return instructions[instructions.length - 1];
}
