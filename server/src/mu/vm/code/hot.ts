import type { Js } from '../../primitives/emitter';
import type { PointerShape } from '../../program/edition';
import { FIRST_HEADS } from '../heap';
import type { Layout } from '../layout';
import { type Flavour, plain } from './flavour';
import { Source } from './source';

/** Frees a block whose last reference has gone. `depth` is how many such calls it is inside. */
interface Freer {
  run: ((address: number, depth: number) => void) | undefined;
}

/** Deeper than this, a release goes on without recursion. */
const MOST_DEPTH = 100;

/**
 * For the few recipes that a run spends its time in. The usual cases of allocating and counting are written out for
 * each size and layout, and all others are left to the heap's own methods.
 */
export class HotFlavour implements Flavour {
  readonly isObserved = false;
  readonly read = plain.read;
  readonly write = plain.write;
  private readonly freers = new WeakMap<Layout, Freer>();

  constructor(
    private readonly globals: object,
    private readonly pointer: PointerShape,
  ) {}

  reserve(source: Source, size: number): Js {
    if (size < 1 || size >= FIRST_HEADS || this.pointer.header === 'allocation-id') return plain.reserve(source, size);
    const heads = source.bind('heap.arena.heads');
    const block = source.bind(`${heads}[${size}]`);
    const isClean = payloadOf(block, size).map((cell) => ` && ${cell} === 0`);
    source.add(`if (${block} > 0 && ${block} < memory.reach${isClean.join('')}) {`);
    source.add(`${heads}[${size}] = m[${block}]; m[${block}] = 0; } else ${block} = heap.reserve(${size});`);
    return block;
  }

  retain(source: Source, address: Js): void {
    const block = source.bind(`${address} | 0`);
    source.add(
      `if (${block} > 0 && ${block} < memory.reach) m[${block}]++; else if (${block} !== 0) counts.retain(${block});`,
    );
  }

  release(source: Source, address: Js, layout: Layout, depth: Js = '0'): void {
    const block = source.bind(`${address} | 0`);
    const free = isSimple(layout)
      ? `${source.constant(this.freerOf(layout))}.run(${block}, ${depth})`
      : `counts.release(${block}, ${source.constant(layout)})`;
    source.add(`if (${block} !== 0) { if (m[${block}] > 1) m[${block}]--; else ${free}; }`);
  }

  private freerOf(layout: Layout): Freer {
    const known = this.freers.get(layout);
    if (known) return known;
    // It is known before it is written, since it may call itself.
    const freer: Freer = { run: undefined };
    this.freers.set(layout, freer);
    const source = new Source();
    const { start, size, kind, references } = layout;
    const isUsual = `m[a] === 1 && depth < ${MOST_DEPTH}${kind === 'space' ? ` && m[a + ${start - 1}] === ${size}` : ''}`;
    source.add(`if (!(${isUsual})) return counts.release(a, ${source.constant(layout)});`);
    source.add('m[a] = 0;');
    for (const { offset, conditions, target } of references) {
      const tests = conditions.map((each) => `m[a + ${start + each.offset}] === ${each.tag}`);
      source.forgetTemporaries();
      source.when(tests.join(' && ') || 'true', () =>
        this.release(source, `m[a + ${start + offset}]`, target, 'depth + 1'),
      );
    }
    const heads = source.bind('heap.arena.heads');
    source.add(`${[...payloadOf('a', start + size), '0'].join(' = ')};`);
    source.add(`m[a] = ${heads}[${start + size}]; ${heads}[${start + size}] = a;`);
    freer.run = source.finish('a, depth', this.globals) as Freer['run'];
    return freer;
  }
}

function isSimple({ kind, start, size, references }: Layout): boolean {
  const holdsOnlyBlocks = references.every(({ target, offset }) => target.kind !== 'continuation' && offset < size);
  return (kind === 'value' || kind === 'space') && start + size < FIRST_HEADS && holdsOnlyBlocks;
}

/** All the locations of a block but its first. */
function payloadOf(block: Js, size: number): Js[] {
  return Array.from({ length: size - 1 }, (_, index) => `m[${block} + ${index + 1}]`);
}
