import fc from 'fast-check';

/** What has broken parsers before. */
export const AWKWARD_TEXT = [
  ...'[]{}()"\\#:/*&@,%$-=<> \t\n\r\0\u00a0\ufeff\u2028¦←é😀',
  ...['\r\n', '\ud83d', ' <- ', ' -> ', '0', '-1', '0x', '1e999', '4294967296', '9'.repeat(30)],
  ...['__proto__', 'constructor', '${x}', '`'],
];

/** Edge values of a little-endian field, a character for each byte. */
export const AWKWARD_BYTES = [
  '\0',
  '\xff',
  '\0\0\0\0',
  '\x01\0\0\0',
  '\xff\xff\xff\xff',
  '\xff\xff\xff\x7f',
  '\0\0\0\x80',
];

interface Choice {
  /** Two offsets into the text, and a small count. */
  readonly at: number;
  readonly other: number;
  readonly size: number;
  readonly word: string;
  /** Another seed. */
  readonly donor: string;
}

type Mutation = (text: string, choice: Choice) => string;

const splice = (text: string, [start, end]: readonly number[], insert = '') =>
  text.slice(0, start) + insert + text.slice(end);

/** The stretch around `at` that holds no `boundary`. */
function around(text: string, at: number, boundary: RegExp): [number, number] {
  let [start, end] = [at, at];
  while (start > 0 && !boundary.test(text[start - 1])) start--;
  while (end < text.length && !boundary.test(text[end])) end++;
  return [start, end];
}

const wordAt = (text: string, at: number) => around(text, at, /[\s:/,()[\]]/);
const lineAt = (text: string, at: number) => around(text, at, /\n/);

const MUTATIONS: readonly Mutation[] = [
  (text, { at, size }) => splice(text, [at, at + size]),
  (text, { at, word }) => splice(text, [at, at], word),
  (text, { at, word }) => splice(text, [at, at + word.length], word),
  (text, { at, size }) => splice(text, [at, at + 1], String.fromCharCode(text.charCodeAt(at) ^ (1 << (size % 8)))),
  (text, { at, word, size }) => splice(text, [at, at], word.repeat(size ** 3)),
  (text, { at }) => text.slice(0, at),
  (text, { at }) => splice(text, wordAt(text, at)),
  (text, { at, word }) => splice(text, wordAt(text, at), word),
  (text, { at, other }) => splice(text, wordAt(text, at), text.slice(...wordAt(text, other))),
  (text, { at }) => splice(text, lineAt(text, at)),
  (text, { at }) => splice(text, [at, lineAt(text, at)[1]]),
  (text, { at, other }) => splice(text, lineAt(text, at), text.slice(...lineAt(text, other))),
  (text, { at, size }) => splice(text, lineAt(text, at), `${text.slice(...lineAt(text, at))}\n`.repeat(size ** 2)),
  (text, { at, other, donor }) =>
    splice(text, lineAt(text, at), donor.slice(...lineAt(donor, other % (donor.length + 1)))),
  (text, { at, other, donor }) => text.slice(0, at) + donor.slice(other % (donor.length + 1)),
];

/** One of `seeds` after a few mutations. A failing case shrinks to the fewest that still fail. */
export function mutants(seeds: readonly string[], words: readonly string[]): fc.Arbitrary<string> {
  const offset = fc.noShrink(fc.noBias(fc.nat()));
  const step = fc.record({
    mutation: fc.noBias(fc.constantFrom(...MUTATIONS)),
    at: offset,
    other: offset,
    size: fc.integer({ min: 1, max: 20 }),
    word: fc.noBias(fc.constantFrom(...words)),
    donor: fc.noBias(fc.constantFrom(...seeds)),
  });
  return fc
    .tuple(fc.noBias(fc.constantFrom(...seeds)), fc.array(step, { minLength: 1, maxLength: 6 }))
    .map(([seed, steps]) =>
      steps.reduce((text, { mutation, at, other, ...rest }) => {
        const size = text.length + 1;
        return mutation(text, { ...rest, at: at % size, other: other % size }).slice(0, seed.length + 100_000);
      }, seed),
    );
}
