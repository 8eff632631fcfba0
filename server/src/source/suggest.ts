import { distance } from 'fastest-levenshtein';
import type { Diagnostic } from './diagnostic';
import type { Place } from './span';

const MAX_SUGGESTIONS = 3;
const MAX_EDITS = 3;

/** The few candidates that `word` is most likely a slip for, best first. Ties keep the candidates' order. */
export function similarNames(word: string, candidates: Iterable<string>): string[] {
  const tolerance = Math.min(MAX_EDITS, Math.max(1, Math.floor(word.length / 3)));
  const names = [...new Set(candidates)];
  const near = names
    .filter((name) => name !== word && Math.abs(name.length - word.length) <= tolerance)
    .map((name) => ({ name, edits: editsBetween(normalize(word), normalize(name)) }))
    .filter(({ name, edits }) => edits <= tolerance && edits < Math.max(word.length, name.length));
  if (near.length === 0) return longerNames(word, names);
  const fewest = near.reduce((least, { edits }) => Math.min(least, edits), tolerance);
  return near
    .filter(({ edits }) => edits === fewest)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name);
}

/** The hint and fixes for the unknown `word` at `place`, to spread into its diagnostic. Empty when nothing is close. */
export function didYouMean(
  word: string,
  place: Place,
  candidates: Iterable<string>,
): Pick<Diagnostic, 'hint' | 'fixes'> {
  const names = similarNames(word, candidates);
  if (names.length === 0) return {};
  return {
    hint: `did you mean ${names.map((name) => `'${name}'`).join(' or ')}?`,
    fixes: names.map((name) => ({ title: `Change to '${name}'`, edits: [{ place, text: name }] })),
  };
}

/** A name of several words may be the start of the one that was meant. A single word starts too many. */
function longerNames(word: string, names: readonly string[]): string[] {
  const longer = word.includes('-') ? names.filter((name) => name.startsWith(`${word}-`)) : [];
  return longer.length <= MAX_SUGGESTIONS ? longer : [];
}

/** Case, and `_` for `-`, are habits from other languages rather than typing slips, so they cost nothing. */
function normalize(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && swapsNeighbours(a, b) ? 1 : edits;
}

function swapsNeighbours(a: string, b: string): boolean {
  let i = 0;
  while (a[i] === b[i]) i++;
  return a[i] === b[i + 1] && a[i + 1] === b[i] && a.slice(i + 2) === b.slice(i + 2);
}
