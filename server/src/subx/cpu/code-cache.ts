import { decode, type Instruction, longestInstruction, nextAddress } from '../x86/decode';
import { hexBytes, hexWord } from '../x86/hex';
import { findBlocks } from './emit/blocks';
import { type Numbers, numbersOf, type Step, Steps } from './emit/observed';
import { compileRegion, type Region } from './emit/plain';
import { type Processor, Runtime } from './emit/runtime';
import { Fault } from './fault';
import type { Memory } from './memory';

/** What is known of the instruction at one address. */
export interface Site extends Numbers {
  readonly instruction: Instruction;
  readonly step: Step;
  /** Faster code that starts here. */
  region: Region | undefined;
  /** How often it has been stepped. */
  heat: number;
  isBarrier: boolean;
}

const RECENT_SITES = 1 << 16;

/** Decodes each instruction once, and compiles regions. Code in writable memory may change, so none of it is kept. */
export class CodeCache {
  private readonly memory: Memory;
  private readonly runtime: Runtime;
  private readonly steps: Steps;
  private readonly sites = new Map<number, Site>();
  /** By the low bits of the address: several times quicker to look in than the map. */
  private readonly recent = new Array<Site | undefined>(RECENT_SITES).fill(undefined);
  private readonly regionMembers = new Map<Site, readonly Site[]>();
  private barriers: ReadonlySet<number> = new Set();

  constructor(processor: Processor) {
    this.memory = processor.memory;
    this.runtime = new Runtime(processor);
    this.steps = new Steps(this.runtime);
  }

  /** `address` is a signed word. Throws if there is no instruction there. */
  siteAt(address: number): Site {
    const site = this.recent[address & (RECENT_SITES - 1)];
    return site?.here === address ? site : this.fetch(address >>> 0);
  }

  /** Gives `entry` a region, unless it is a barrier or lies in writable memory. */
  compile(entry: Site): Region | undefined {
    const members: Site[] = [];
    const blocks = findBlocks(entry.instruction.address, (address) => {
      const site = this.find(address);
      if (!site || site.isBarrier || !this.sites.has(address)) return undefined;
      // These grew hot together with the entry, and now need no region of their own.
      site.heat = 0;
      members.push(site);
      return site.instruction;
    });
    if (blocks.length === 0) return undefined;
    this.regionMembers.set(entry, members);
    return (entry.region = compileRegion(blocks, this.runtime));
  }

  isBarrier(address: number): boolean {
    return this.barriers.has(address >>> 0);
  }

  /** No region runs through a barrier. */
  setBarriers(addresses: ReadonlySet<number>): void {
    const affected = [...this.barriers, ...addresses];
    this.barriers = addresses;
    for (const address of affected) {
      const site = this.sites.get(address);
      if (site) site.isBarrier = addresses.has(address);
    }
    for (const [entry, members] of this.regionMembers) {
      if (!members.some(({ isBarrier }) => isBarrier)) continue;
      entry.region = undefined;
      this.regionMembers.delete(entry);
    }
  }

  private fetch(address: number): Site {
    const site = this.find(address);
    if (!site) throw this.faultAt(address);
    if (this.sites.has(address)) this.recent[address & (RECENT_SITES - 1)] = site;
    return site;
  }

  private find(address: number): Site | undefined {
    const known = this.sites.get(address);
    if (known) return known;
    const instruction = instructionAt(this.memory, address);
    if (!instruction) return undefined;
    const { here, next, displacement, constant } = numbersOf(instruction);
    const [step, isBarrier] = [this.steps.for(instruction), this.barriers.has(address)];
    const site = { here, next, displacement, constant, instruction, step, region: undefined, heat: 0, isBarrier };
    const mayChange = [address, nextAddress(instruction) - 1].some((end) => this.memory.space.mappingAt(end)?.writable);
    if (!mayChange) this.sites.set(address, site);
    return site;
  }

  private faultAt(address: number): Fault {
    const bytes = this.memory.peek(address, 3);
    if (bytes.length === 0) {
      const hint = 'if this follows a return, the function pushed more or fewer words than it popped';
      return new Fault('unmapped-address', `tried to run unmapped memory at address ${hexWord(address)}`, hint);
    }
    if (bytes.every((byte) => byte === 0)) {
      const hint = "a function must end in 'c3/return', and a program in system call 1";
      return new Fault('past-the-end', `ran past the end of the code, at address ${hexWord(address)}`, hint);
    }
    return new Fault('unknown-opcode', `unrecognized opcode at address ${hexWord(address)}: ${hexBytes(bytes)} ...`);
  }
}

export function instructionAt(memory: Memory, address: number): Instruction | undefined {
  return decode(memory.peek(address, longestInstruction), address >>> 0);
}
