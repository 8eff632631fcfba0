import type { Machine } from '../../subx/cpu/machine';
import type { Access, Watch } from '../../subx/cpu/memory';
import type { Checks } from '../../subx/run/checks';
import { hexBytes } from '../../subx/x86/hex';
import { type Hit, noTraps, type RangeWatchpoint, type Traps, type Watchpoint } from '../traps';
import { showNumber, type Slot, slotNamed } from './slots';

/** Made before something may change. Called after the instruction, it gives what there is to tell. */
type Suspicion = () => Hit | undefined;

/** Of a longer range, a description shows no contents. */
const MAX_SHOWN_BYTES = 16;

/** Sets the debugger's traps in a machine, and tells which of them an instruction has set off. */
export class Sentry {
  /** Those of the last run that was guarded. */
  hits: readonly Hit[] = [];
  private traps = noTraps;
  private registers: readonly { readonly watchpoint: Watchpoint; readonly slot: Slot }[] = [];
  /** By what raised it, since one instruction may touch a range more than once. */
  private readonly suspicions = new Map<object, Suspicion>();

  constructor(
    private readonly machine: Machine,
    private readonly checks: Checks,
  ) {}

  /** If so, `guard` must be given one instruction at a time. */
  get watchesRegisters(): boolean {
    return this.registers.length > 0;
  }

  post(traps: Traps): void {
    const { points, watchpoints, filters } = traps;
    if (points !== this.traps.points) this.machine.setBarriers(points);
    if (watchpoints !== this.traps.watchpoints || filters !== this.traps.filters) {
      this.machine.memory.setWatches([
        ...watchpoints.flatMap((watchpoint) => (watchpoint.kind === 'range' ? this.watchesOf(watchpoint) : [])),
        ...(filters.has('expectation') ? this.checks.watches(() => this.suspectFailure()) : []),
      ]);
      this.registers = watchpoints.flatMap((watchpoint) => {
        const slot = watchpoint.kind === 'event' ? slotNamed(watchpoint.label) : undefined;
        return slot ? { watchpoint, slot } : [];
      });
    }
    this.traps = traps;
  }

  guard<Result>(run: () => Result): Result {
    for (const { watchpoint, slot } of this.registers) this.suspectChange(watchpoint, slot);
    const result = run();
    this.hits = this.suspicions.size === 0 ? [] : [...this.suspicions.values()].flatMap((confirm) => confirm() ?? []);
    this.suspicions.clear();
    return result;
  }

  private watchesOf(watchpoint: RangeWatchpoint): Watch[] {
    const { address, count, access } = watchpoint;
    const accesses: Access[] = access === 'readWrite' ? ['read', 'write'] : [access];
    return accesses.map((each) => ({
      start: address,
      end: address + count,
      access: each,
      notice: () => this.suspectAccess(watchpoint, each),
    }));
  }

  private suspectAccess(watchpoint: RangeWatchpoint, access: Access): void {
    const { address, count, label } = watchpoint;
    const contents = (): Uint8Array | undefined =>
      count <= MAX_SHOWN_BYTES ? this.machine.memory.peek(address, count) : undefined;
    const before = contents();
    this.machine.pause();
    this.suspicions.set(watchpoint, () => {
      const after = contents();
      const change = before && after && count <= 4 ? { old: integerOf(before), new: integerOf(after) } : undefined;
      return { kind: 'watchpoint', watchpoint, change, description: `${label} ${describe(access, before, after)}` };
    });
  }

  private suspectChange(watchpoint: Watchpoint, slot: Slot): void {
    const before = slot.read(this.machine.state);
    this.suspicions.set(watchpoint, () => {
      const after = slot.read(this.machine.state);
      if (Object.is(after, before)) return undefined;
      const [from, to] = [before, after].map((number) => showNumber({ type: slot.type, number }));
      const description = `${watchpoint.label} changed from ${from} to ${to}`;
      return { kind: 'watchpoint', watchpoint, description, change: { old: before, new: after } };
    });
  }

  private suspectFailure(): void {
    const { checks } = this;
    const before = checks.failures;
    this.machine.pause();
    this.suspicions.set(checks, () =>
      checks.failures > before ? { kind: 'problem', filter: 'expectation', description: checks.message } : undefined,
    );
  }
}

function describe(access: Access, before: Uint8Array | undefined, after: Uint8Array | undefined): string {
  if (access === 'read') return 'was read';
  if (!before || !after) return 'was written';
  const [from, to] = [before, after].map((bytes) =>
    bytes.length > 4
      ? hexBytes(bytes)
      : showNumber({ type: bytes.length > 1 ? 'word' : 'byte', number: integerOf(bytes) }),
  );
  return from === to ? `was written again with ${to}` : `changed from ${from} to ${to}`;
}

function integerOf(bytes: Uint8Array): number {
  return bytes.reduceRight((integer, byte) => (integer << 8) | byte, 0);
}
