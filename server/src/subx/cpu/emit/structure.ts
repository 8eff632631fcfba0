import { type Block, jumpTarget, lastOf } from './blocks';
import type { Code } from './flavour';

/** From some place in the code, the statement that gets to each address that can be reached. */
export type Routes = ReadonlyMap<number, Code>;

/** Gives a block's code, which must end by leaving it. */
type EmitBlock = (block: Block, routes: Routes) => Code;

/** One block, or a loop, which starts with its first block. */
type Part = readonly Block[];

/**
 * Arranges blocks as nested statements, since JavaScript has no `goto` and V8 optimises real loops far better than a
 * `switch` in a loop. A jump back continues a loop, and a jump forward breaks out of a labelled statement that ends
 * just before its target. That leaves only a jump into the middle of a loop without a route.
 */
export function arrange(blocks: readonly Block[], emit: EmitBlock): Code {
  return sequence(split(blocks), new Map(), emit);
}

function sequence(parts: readonly Part[], outer: Routes, emit: EmitBlock): Code {
  const ahead = new Map(parts.map(([{ address }]) => [address, `break to${address};`]));
  let code = '';
  for (const part of parts) {
    const [{ address }] = part;
    ahead.delete(address);
    const routes = new Map([...outer, ...ahead]);
    const startsLoop = !outer.has(address) && part.some((block) => jumpsTo(block, address));
    code = `to${address}: {${code}}\n${startsLoop ? loop(part, routes, emit) : emit(part[0], routes)}`;
  }
  return code;
}

function loop([head, ...rest]: Part, outer: Routes, emit: EmitBlock): Code {
  const routes = new Map(outer).set(head.address, `continue loop${head.address};`);
  return `loop${head.address}: for (;;) {${sequence([[head], ...split(rest)], routes, emit)}}`;
}

/** A loop reaches to the last jump back to any of its blocks, so that loops nest and never cross. */
function split(blocks: readonly Block[]): Part[] {
  const parts: Part[] = [];
  for (let first = 0; first < blocks.length;) {
    let last = first;
    for (let index = first; index <= last; index++) {
      last = Math.max(
        last,
        blocks.findLastIndex((block) => jumpsTo(block, blocks[index].address)),
      );
    }
    parts.push(blocks.slice(first, last + 1));
    first = last + 1;
  }
  return parts;
}

function jumpsTo(block: Block, address: number): boolean {
  return jumpTarget(lastOf(block)) === address;
}
