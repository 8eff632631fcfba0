// The names in types, and in the forms that declare types.
import type { AbbreviationForm, ContainerForm, Form, Term } from '../../syntax/tree';
import { type Database, resolveType } from '../database';
import type { Origin } from '../declarations';
import { dialectFor } from '../dialect';
import { siteOf } from '../finding';
import type { MuSymbol, Occurrence } from '../symbols';
import { builtInTypes } from '../types/built-in';
import { fieldsOf } from '../types/type-table';

/** `owner` is whose type ingredients the type may mention. */
export function occurrencesInType(
  db: Database,
  form: Form,
  term: Term | undefined,
  origin: Origin,
  owner: string,
): Occurrence[] {
  if (!term) return [];
  const { formerTypes } = dialectFor(db.edition, origin);
  return resolveType(db, term, origin).mentions.flatMap(({ atom, type }): Occurrence[] => {
    const symbol = typeSymbol(db, atom.text, owner) ?? typeSymbol(db, formerTypes.get(atom.text) ?? '', owner);
    return symbol ? [{ site: siteOf(form, atom), symbol, role: 'read', type }] : [];
  });
}

export function occurrencesInDeclaration(
  db: Database,
  form: ContainerForm | AbbreviationForm,
  origin: Origin,
): Occurrence[] {
  const name = form.name.text;
  const site = siteOf(form, form.name);
  if (form.kind === 'abbreviation') {
    const type = form.definition && resolveType(db, form.definition, origin).type;
    return [
      { site, symbol: { kind: form.kind, name, owner: '' }, role: 'definition', type },
      ...occurrencesInType(db, form, form.definition, origin, name),
    ];
  }
  const container = db.types.template(name);
  const kind = container?.exclusive ? 'variant' : 'field';
  return [
    { site, symbol: { kind: form.kind, name, owner: '' }, role: 'definition', type: container },
    ...form.parameters.map((parameter): Occurrence => ({
      site: siteOf(form, parameter),
      symbol: { kind: 'type-ingredient', name: parameter.text, owner: name },
      role: 'definition',
      type: { kind: 'unknown', name: parameter.text },
    })),
    ...fieldsOf(form).flatMap((field): Occurrence[] => [
      {
        site: siteOf(form, field.name),
        symbol: { kind, name: field.name.text, owner: name },
        role: 'definition',
        type: field.type && resolveType(db, field.type, origin).type,
      },
      ...occurrencesInType(db, form, field.type, origin, name),
    ]),
  ];
}

function typeSymbol({ types }: Database, name: string, owner: string): MuSymbol | undefined {
  if (types.abbreviationForm(name)) return { kind: 'abbreviation', name, owner: '' };
  if (types.arity(name) !== undefined) return { kind: 'container', name, owner: '' };
  if (builtInTypes.includes(name)) return { kind: 'built-in-type', name, owner: '' };
  return name.startsWith('_') ? { kind: 'type-ingredient', name, owner } : undefined;
}
