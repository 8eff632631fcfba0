import type { RecipeId } from '../../program/operand';
import type { Type } from '../../program/type';
import type { Form, Site, SyntaxTree } from '../../syntax/tree';
import { type Database, declared, declaredNames, resolveType } from '../database';
import { isBundled } from '../dialect';
import { siteOf } from '../finding';
import { hostsOf, holdersOf } from '../lower/tangle';
import { formOf, overloadsOf } from '../overloads';
import { idOfForm, standingId } from '../subject';
import { type MuSymbol, type Occurrence, type Overload, sameSymbol, type SymbolIndex } from '../symbols';
import { builtInTypes, scalars } from '../types/built-in';
import { type IndexedBody, indexedBody } from './body';
import { occurrencesInDeclaration } from './types';

export class DatabaseIndex implements SymbolIndex {
  private readonly known = new Map<Form, readonly Occurrence[]>();

  constructor(
    private readonly db: Database,
    private readonly ownFiles: readonly SyntaxTree[],
  ) {}

  occurrencesIn(form: Form): readonly Occurrence[] {
    let occurrences = this.known.get(form);
    if (!occurrences) this.known.set(form, (occurrences = this.find(form).sort((a, b) => a.site.start - b.site.start)));
    return occurrences;
  }

  definitions(symbol: MuSymbol): readonly Site[] {
    const { db } = this;
    const { kind, name, owner } = symbol;
    if (kind === 'recipe') {
      const forms = overloadsOf(db, name).all.flatMap((each) =>
        standingId(each.id) === owner ? formOf(db, each).form : [],
      );
      return forms.map((form) => siteOf(form, form.name));
    }
    const candidates =
      this.holdersOf(symbol)?.flatMap((form) => this.occurrencesIn(form)) ?? indexedBody(db, owner)?.occurrences;
    const sites = (candidates ?? []).flatMap((each) =>
      each.role === 'definition' && sameSymbol(each.symbol, symbol) ? each.site : [],
    );
    return distinct(sites).filter(({ form }) => db.declarations.originOf(form) !== 'built-in');
  }

  references(symbol: MuSymbol): readonly Occurrence[] {
    const { kind, name, owner } = symbol;
    const isLocal = kind === 'variable' || kind === 'label';
    const homes = new Set(isLocal ? indexedBody(this.db, owner)?.occurrences.map(({ site }) => site.form) : []);
    const mayMention = (form: Form): boolean =>
      isLocal ? homes.has(form) || /[/ ]space:/.test(form.source) : kind === 'primitive' || form.source.includes(name);
    return this.ownFiles
      .flatMap(({ items }) => items)
      .flatMap(({ form }) => (mayMention(form) ? this.occurrencesIn(form) : []))
      .filter((each) => sameSymbol(each.symbol, symbol));
  }

  variablesIn(form: Form): readonly Occurrence[] {
    return this.definedAround(form, 'variable');
  }

  labelsIn(form: Form): readonly Occurrence[] {
    return this.definedAround(form, 'label').filter(({ site }) => site.form === form || site.form.kind !== 'fragment');
  }

  instructionsAt({ form, start, end }: Site): IndexedBody['instructions'] {
    const instructions = this.bodiesWith(form).at(0)?.instructions ?? [];
    return instructions.filter(({ site }) => site.form === form && site.start <= start && end <= site.end);
  }

  names(kind: Parameters<SymbolIndex['names']>[0]): readonly string[] {
    const { db } = this;
    switch (kind) {
      case 'built-in-type':
        return builtInTypes;
      case 'container':
        return declaredNames(db, 'type').filter((name) => db.types.arity(name) !== undefined);
      case 'abbreviation':
        return declaredNames(db, 'type').filter((name) => db.types.abbreviationForm(name));
      default:
        return declaredNames(db, kind);
    }
  }

  overloads(name: string): readonly Overload[] {
    return this.db.memo.get(`overloads of ${name}`, () =>
      overloadsOf(this.db, name).current.map((header) => ({
        id: header.id,
        form: formOf(this.db, header).form,
        ingredients: header.ingredients.map(({ type }) => type),
        products: header.products.map(({ type }) => type),
      })),
    );
  }

  typeNamed(name: string): Type | undefined {
    const { types } = this.db;
    const abbreviation = types.abbreviationForm(name);
    const term = abbreviation?.form.definition;
    return term ? resolveType(this.db, term, abbreviation.origin).type : (types.template(name) ?? scalars.get(name));
  }

  inLibrary(form: Form): boolean {
    return isBundled(this.db.declarations.originOf(form));
  }

  private find(form: Form): Occurrence[] {
    const origin = this.db.declarations.originOf(form);
    if (!origin || form.kind === 'stray') return [];
    if (form.kind === 'container' || form.kind === 'abbreviation')
      return occurrencesInDeclaration(this.db, form, origin);
    const inBodies = this.bodiesWith(form).flatMap(({ occurrences }) =>
      occurrences.filter(({ site }) => site.form === form),
    );
    if (form.kind !== 'fragment' || form.name.text === '') return inBodies;
    const symbol: MuSymbol = { kind: 'waypoint', name: form.name.text, owner: '' };
    return [{ site: siteOf(form, form.name), symbol, role: 'read' }, ...inBodies];
  }

  /** A fragment that is tangled into nothing stands by itself. */
  private bodiesWith(form: Form): IndexedBody[] {
    const hosts = form.kind === 'fragment' ? hostsOf(this.db, form).map((host) => host.form) : [];
    const ids = (hosts.length > 0 ? hosts : [form]).flatMap(
      (each): RecipeId[] | RecipeId => idOfForm(this.db, each) ?? [],
    );
    // Of a recipe and the one that replaces it, the one that runs matters first.
    const isReplaced = (id: RecipeId): number => Number(standingId(id) !== id);
    return ids.sort((a, b) => isReplaced(a) - isReplaced(b)).flatMap((id) => indexedBody(this.db, id) ?? []);
  }

  /** The forms that may define a symbol. Undefined for one that a body defines. */
  private holdersOf({ kind, name, owner }: MuSymbol): Form[] | undefined {
    if (kind === 'waypoint') return holdersOf(this.db, name).map(({ form }) => form);
    if (kind === 'primitive' || kind === 'built-in-type') return [];
    const types = declared(this.db, 'type', owner || name);
    return kind === 'variable' || kind === 'label' || types.length === 0 ? undefined : types.map(({ form }) => form);
  }

  private definedAround(form: Form, kind: 'variable' | 'label'): Occurrence[] {
    const all = this.bodiesWith(form).flatMap(({ occurrences }) =>
      occurrences.filter(({ symbol }) => symbol.kind === kind),
    );
    const byName = new Map<string, Occurrence>();
    for (const each of all)
      if (each.role === 'definition' && !byName.has(each.symbol.name)) byName.set(each.symbol.name, each);
    // A scenario's fakes and a surrounding space's variables have no definition here.
    for (const each of all) if (each.type && !byName.has(each.symbol.name)) byName.set(each.symbol.name, each);
    return [...byName.values()];
  }
}

function distinct(sites: readonly Site[]): Site[] {
  return sites.filter(
    ({ form, start }, i) => sites.findIndex((each) => each.form === form && each.start === start) === i,
  );
}
