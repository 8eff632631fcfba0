// One message for a construct from another edition, with what to write instead.
import type { Primitive } from '../../primitives/primitive';
import { findPrimitive } from '../../primitives/table';
import { plainPointer } from '../../program/edition';
import type { Operand } from '../../program/operand';
import { isScalarNamed, type Type } from '../../program/type';
import type { Site } from '../../syntax/tree';
import type { Instruction } from '../../program/recipe';
import type { Body } from '../body';
import type { Database } from '../database';
import { dialectFor } from '../dialect';
import type { Choice } from '../dispatch';
import { type Finding, textAt } from '../finding';
import { retypeFix } from '../fixes';
import { LITERAL_WORDS } from '../lower/draft';

type Advice = Pick<Finding, 'code' | 'hint' | 'fixes'>;

/** What the other editions write for each primitive that only some have. */
const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['get-address', "read a field with 'get' and change it with 'put'"],
  ['index-address', "read an element with 'index' and change it with 'put-index'"],
  ['restore', "read a file with 'slurp'"],
  ['save', "write a file with 'dump'"],
  ['abandon', 'a block is freed when its last address is overwritten, as with 0'],
  ['deaddress', "'copy' turns an address into a number"],
  ['deep-copy', 'copy the fields one by one'],
  ['new-default-space', "write 'local-scope'"],
  ['wait-for-location', "write 'wait-for-reset-then-set'"],
]);

/** Recipes that only the library of the older editions has. */
const DROPPED_IN_2017: ReadonlyMap<string, string> = new Map([
  ...['hide-screen', 'show-screen', 'sync-screen', 'hide-cursor', 'show-cursor'].map(
    (name) => [name, 'leave it out: the screen shows each change at once'] as const,
  ),
  ['print-integer', "write 'print'"],
  ['insert-range', "write 'splice'"],
  ['rewind-stream', "write 'rewind'"],
  ['clear-channel', "write 'clear', with the channel's source"],
  ['channel-capacity', "write 'capacity'"],
]);

const BEFORE_2018: Readonly<Record<string, string>> = { null: '0', true: '1/true', false: '0/false' };

export function operationOfOtherEdition(db: Database, site: Site): Advice | undefined {
  const name = textAt(site);
  const years = findPrimitive(name)?.editions ?? (DROPPED_IN_2017.has(name) ? [2015, 2016] : undefined);
  if (!years || years.includes(db.edition.year)) return undefined;
  return advice(db, name, years, INSTEAD.get(name) ?? DROPPED_IN_2017.get(name));
}

/** For a name that has no type. */
export function wordOfOtherEdition(db: Database, site: Site): Advice | undefined {
  const word = textAt(site);
  if (!LITERAL_WORDS.has(word)) return undefined;
  return { ...advice(db, word, [2018], `write '${BEFORE_2018[word]}'`), fixes: [changeTo(site, BEFORE_2018[word])] };
}

/** For a type's name that is unknown. */
export function typeOfOtherEdition(db: Database, site: Site): Advice | undefined {
  if (textAt(site) !== 'shared' || dialectFor(db.edition, 'program').sharedAddresses) return undefined;
  const fix = { title: "Remove 'shared'", site: { ...site, start: site.start - 1 }, text: '' };
  return { ...advice(db, 'address:shared', [2016], "write 'address' alone"), fixes: [fix] };
}

/** What the types of 2017 allow, and those of the program's edition do not. */
export function checkEditionRules(body: Body, instruction: Instruction, primitive?: Primitive, callee?: Choice): void {
  const { db, dialect, subject } = body;
  const { ingredients, products, text, site } = instruction;
  const report = (finding: Omit<Finding, 'stage'>): void => body.reportFirst({ stage: 'primitives', ...finding }, site);

  const [product] = products;
  if (
    dialect.sharedAddresses &&
    primitive?.name === 'new' &&
    product?.type.kind === 'address' &&
    product.type.pointer === plainPointer
  ) {
    report({
      code: 'new-product-type',
      message: body.about(`product of 'new' has incorrect type: '${text}'`),
      site: product.site,
      hint: "in edition 2016, 'new' gives an 'address:shared'",
      fixes: retypeFix(product, { ...product.type, pointer: db.edition.pointer }, db.edition),
    });
  }

  if (!dialect.literalWords) return;
  const destinations: readonly { readonly type: Type }[] =
    callee?.header.ingredients ??
    (primitive?.name === 'copy' ? products : primitive?.name === 'return' ? subject.header.products : []);
  ingredients.forEach((operand: Operand, i) => {
    const type = destinations.at(i)?.type;
    if (
      operand.kind === 'number' &&
      operand.name === '0' &&
      type?.kind === 'address' &&
      !operand.properties.includes('unsafe')
    ) {
      const name = { ...operand.site, end: operand.site.start + 1 };
      const message = body.about(`0 is not an address in '${text}'`);
      report({
        message,
        site: operand.site,
        ...advice(db, '0', [2015, 2016, 2017], "write 'null'"),
        fixes: [changeTo(name, 'null')],
      });
    } else if (
      primitive?.name === 'copy' &&
      operand.kind === 'variable' &&
      operand.type.kind === 'address' &&
      type &&
      isScalarNamed(type, 'number') &&
      products[i].kind === 'variable' &&
      !operand.properties.includes('unsafe')
    ) {
      const message = body.about(`can't copy '${operand.text}' to '${products[i].text}'; types don't match`);
      report({ message, site: operand.site, ...advice(db, 'copy', [2015, 2016, 2017], "write 'deaddress'") });
    }
  });
}

function advice({ edition }: Database, construct: string, years: readonly number[], instead?: string): Advice {
  const listed =
    years.length > 1 ? `editions ${years.slice(0, -1).join(', ')} and ${years.at(-1)}` : `edition ${years[0]}`;
  const hint = `this use of '${construct}' belongs to ${listed}, and the program is read as ${edition.year}`;
  return { code: 'other-edition', hint: instead ? `${hint}: ${instead}` : hint };
}

function changeTo(site: Site, text: string): NonNullable<Finding['fixes']>[number] {
  return { title: `Change to '${text}'`, site, text };
}
