import type { Access, EventWatchpoint, Watchpoint } from '../traps';
import { bytesOf } from './bytes';

/** A watchpoint on what happens to blocks: to the one at a location, or to any, perhaps only of one type. */
export interface BlockWatchpoint extends EventWatchpoint {
  readonly event: 'count' | 'release' | 'allocation';
  readonly location?: number;
  /** As `shortType` spells it. */
  readonly type?: string;
}

const accesses: Readonly<Record<string, Access>> = { 'read of': 'read', 'write to': 'write', 'access to': 'readWrite' };
const blockEvents: Readonly<Record<string, BlockWatchpoint['event']>> = {
  refcount: 'count',
  release: 'release',
  reuse: 'allocation',
  allocation: 'allocation',
};
const abbreviations: Readonly<Record<string, string>> = {
  address: '&',
  array: '@',
  number: 'num',
  boolean: 'bool',
  character: 'char',
  text: '@:char',
  space: '@:location',
};

/** Reads a `MemoryBreakpoint`. */
export function watchpointNamed(name: string): Watchpoint | BlockWatchpoint | undefined {
  const label = name.trim().replace(/\s+/g, ' ');
  const [, access, first, last = first] = /^(read of|write to|access to) (\d+)(?:\.\.(\d+))?$/.exec(label) ?? [];
  if (access && Number(first) <= Number(last)) {
    const range = bytesOf(Number(first), Number(last) - Number(first) + 1);
    const what = first === last ? `location ${first}` : `${first}..${last}`;
    return { kind: 'range', ...range, access: accesses[access], label: what };
  }
  const [, event, location] = /^(refcount|release|reuse) of (\d+)$/.exec(label) ?? [];
  if (event) return { kind: 'event', label, event: blockEvents[event], location: Number(location) };
  const [, anyEvent, type] = /^any (allocation|release)(?: of (.+))?$/.exec(label) ?? [];
  if (anyEvent) return { kind: 'event', label, event: blockEvents[anyEvent], type: type && abbreviated(type) };
  return undefined;
}

/** Spells a type so that `array:character`, `@:char` and the `text` that points to one all agree. */
export function abbreviated(type: string): string {
  const words = type.split(/[\s:()]+/).filter(Boolean);
  const spell = (word: string, index: number): string => {
    if (!Object.hasOwn(abbreviations, word)) return word;
    return index > 0 && abbreviations[word].includes(':') ? `&:${abbreviations[word]}` : abbreviations[word];
  };
  return words.map(spell).join(':');
}
