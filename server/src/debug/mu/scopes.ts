import { plural } from '../../source/plural';
import type { Scope, Variable } from '../view';
import type { CallView, FreeList, Heap, Subject } from './model';
import { enclosingSpaces, ingredientsOf, localsOf, writtenVariables } from './names';
import type { Values } from './values';

const LINKS_SHOWN = 8;

export function scopesOf(subject: Subject, call: CallView, values: Values): Scope[] {
  const { heap } = subject;
  const named = (list: () => readonly Variable[]): Scope['children'] => ({ named: list });
  let addresses: ArrayLike<number> | undefined;
  const liveBlock = (index: number): Variable => blockAt(heap, values, (addresses ??= heap.liveAddresses())[index]);
  return [
    { name: 'Locals', role: 'locals', children: named(() => localsOf(subject, call).map((one) => values.named(one))) },
    {
      name: 'Ingredients',
      role: 'arguments',
      children: named(() => ingredientsOf(call).map((one) => ({ name: one.name, ...values.of(one, undefined) }))),
    },
    { name: 'Enclosing spaces', children: named(() => enclosing(subject, call, values)) },
    { name: 'Numbered locations', children: named(() => subject.numbered().map((one) => values.named(one))) },
    { name: 'Heap', expensive: true, children: { indexed: { count: heap.liveCount, at: liveBlock } } },
    { name: 'Free lists', children: named(() => freeLists(heap, values)) },
  ];
}

function enclosing(subject: Subject, call: CallView, values: Values): Variable[] {
  return enclosingSpaces(subject, call).map((space, index) => {
    const name = `space:${index + 1}`;
    const variables = writtenVariables(subject, space);
    return {
      ...blockAt(subject.heap, values, space.address),
      name,
      children: { named: () => variables.map((one) => values.named(one, `${one.name}/${name}`)) },
    };
  });
}

function freeLists(heap: Heap, values: Values): Variable[] {
  const lists = heap.freeLists();
  const nameOf = ({ routine, size }: FreeList): string =>
    `size ${size}${lists.some((list) => (list.routine ?? 1) !== 1) ? `, routine ${routine}` : ''}`;
  return lists.map((list) => {
    const chain = list.chain();
    const rest = chain.length > LINKS_SHOWN ? ` → … (${plural(chain.length, 'block')})` : '';
    return {
      name: nameOf(list),
      text: chain.slice(0, LINKS_SHOWN).join(' → ') + rest,
      children: { indexed: { count: chain.length, at: (index) => blockAt(heap, values, chain[index]) } },
    };
  });
}

/** A program can write any number where an address belongs. */
function blockAt(heap: Heap, values: Values, address: number): Variable {
  const block = heap.blockContaining(address);
  return block?.address === address ? values.block(block) : { name: String(address), text: 'no block starts here' };
}
