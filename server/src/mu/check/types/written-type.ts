import { plural } from '../../../source/plural';
import type { Type } from '../../program/type';
import type { Form, NamedReagent, Term } from '../../syntax/tree';
import { type Database, declaredNames } from '../database';
import { typeOfOtherEdition } from '../rules/other-editions';
import { type Finding, siteOf, suggestions } from '../finding';
import { builtInTypes } from './built-in';
import type { ReadType, TypeFault } from './read-type';
import { isTypeIngredient } from './structure';

/** How upstream words the messages about a type at one place. */
export interface TypeContext {
  readonly form: Form;
  /** The whole message about an unknown name. */
  unknown(name: string): string;
  /** What ends the other messages, such as ` in 'x:foo <- copy 0'`. */
  readonly where: string;
  /** Whether a type ingredient means something here. */
  knows(typeIngredient: string): boolean;
}

/** What is wrong with a type as it is written. */
export function typeFindings(db: Database, { mentions, faults }: ReadType, context: TypeContext): Finding[] {
  const isStray = (type: Type): boolean =>
    type.kind === 'unknown' && isTypeIngredient(type) && !context.knows(type.name);
  const strays = mentions.filter(({ type }) => isStray(type)).map(({ atom }): TypeFault => ({ kind: 'unknown', atom }));
  return [...faults, ...strays].map((fault) => describe(db, fault, context));
}

/** The term that a type literal names: the `list` of `list:type`. */
export function namedTerm({ name, nameTree }: NamedReagent): Term {
  return nameTree ?? { kind: 'atom', ...name };
}

function describe(db: Database, { kind, atom }: TypeFault, context: TypeContext): Finding {
  const [stage, site] = ['unknown-types' as const, siteOf(context.form, atom)];
  switch (kind) {
    case 'unknown':
      return {
        stage,
        code: 'unknown-type',
        message: context.unknown(atom.text),
        site,
        ...(typeOfOtherEdition(db, site) ?? suggestions(site, [...declaredNames(db, 'type'), ...builtInTypes])),
      };
    case 'missing-argument': {
      const arity = db.types.arity(db.types.alias(atom.text)) ?? 1;
      return {
        stage,
        code: 'missing-type-ingredient',
        message: `illegal type "${atom.text}" seems to be missing a type ingredient or three${context.where}`,
        site,
        hint: `'${atom.text}' takes ${plural(arity, 'type')} after it, as in '${atom.text}${':num'.repeat(arity)}'`,
      };
    }
    case 'too-large':
      return {
        stage,
        code: 'endless-type',
        message: `type '${atom.text}' is too large, or has no end${context.where}`,
        site,
      };
  }
}
