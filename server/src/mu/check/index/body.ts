import { findPrimitive } from '../../primitives/table';
import type { RecipeId } from '../../program/operand';
import type { Instruction } from '../../program/recipe';
import type { Form, NamedReagent, RecipeForm, Site, Word } from '../../syntax/tree';
import { blockOf, instructionsOf } from '../../syntax/walk';
import { Body } from '../body';
import { elaborate } from '../check-body';
import type { Database } from '../database';
import type { Choice } from '../dispatch';
import { isInHeader, siteOf, textAt } from '../finding';
import { type DraftLabel, isJumpTarget, isWaypoint, nameSite, type Use } from '../lower/draft';
import { selectedContainer } from '../lower/fields';
import { labelKey } from '../lower/jumps';
import { ownerOf, recipeTypeOf } from '../lower/operands';
import { overloadsOf } from '../overloads';
import type { Resolved } from '../resolve';
import { idOfForm, standingId, subjectOf, templateId } from '../subject';
import type { MuSymbol, Occurrence } from '../symbols';
import { namedTerm } from '../types/written-type';
import { occurrencesInType } from './types';

/** The names in one recipe or scenario, with those of the fragments that are tangled into it. */
export interface IndexedBody {
  readonly occurrences: readonly Occurrence[];
  readonly instructions: readonly Instruction[];
}

export function indexedBody(db: Database, id: RecipeId): IndexedBody | undefined {
  return db.memo.get(`indexed ${id}`, () => {
    const subject = subjectOf(db, id);
    return subject && new Indexer(new Body(db, subject)).index();
  });
}

class Indexer {
  private readonly occurrences: Occurrence[] = [];
  private readonly defined = new Set<string>();
  private readonly labels = new Map<string, MuSymbol>();
  private readonly owner: RecipeId;

  constructor(private readonly body: Body) {
    this.owner = body.subject.header.id;
  }

  index(): IndexedBody {
    const { form } = this.body.subject;
    if (form.kind === 'recipe') this.addHeader(form);
    const { drafts, instructions } = elaborate(this.body);
    for (const draft of drafts) if (draft.kind === 'label') this.addLabel(draft);
    for (const resolved of instructions) this.addInstruction(resolved);
    for (const each of new Set([form, ...drafts.map(({ site }) => site.form)])) this.addPrimitives(each);
    return { occurrences: this.occurrences, instructions: instructions.map(({ instruction }) => instruction) };
  }

  private addHeader(form: RecipeForm): void {
    const { db, subject } = this.body;
    const { header, origin } = subject;
    this.add(siteOf(form, form.name), recipeSymbol({ header }), 'definition', { type: recipeTypeOf(header) });
    const parameters = [...header.ingredients, ...header.products];
    [...form.ingredients, ...form.products].forEach((reagent, index) => {
      if (reagent.kind !== 'named') return;
      const { name, type } = parameters[index];
      this.add(siteOf(form, reagent.name), this.variable(name), this.firstOr(name, 'write'), { type });
      for (const mention of occurrencesInType(db, form, reagent.type, origin, this.owner)) {
        const { kind, name: word } = mention.symbol;
        this.occurrences.push({ ...mention, role: kind === 'type-ingredient' ? this.firstOr(word, 'read') : 'read' });
      }
      this.addProperties(form, reagent);
    });
  }

  /** A label that a fragment brings is that fragment's own. */
  private addLabel({ text: name, site, scope }: DraftLabel): void {
    if (isWaypoint(name)) this.add(site, { kind: 'waypoint', name, owner: '' }, 'definition');
    if (!isJumpTarget(name)) return;
    const owner = scope === 0 ? this.owner : (idOfForm(this.body.db, site.form) ?? this.owner);
    const symbol: MuSymbol = { kind: 'label', name, owner };
    this.labels.set(labelKey(scope, name), symbol);
    this.add(site, symbol, 'definition');
  }

  private addInstruction(resolved: Resolved): void {
    const { draft, callee } = resolved;
    if (callee && textAt(draft.operation) === callee.header.writtenName) this.addCall(draft.operation, callee);
    for (const use of draft.ingredients) this.addUse(use, 'read', resolved);
    for (const use of draft.products) this.addUse(use, use.lookups > 0 ? 'read' : 'write', resolved);
  }

  private addUse(use: Use, role: 'read' | 'write', { draft, indirect }: Resolved): void {
    const { db } = this.body;
    const { name, reagent, site, type, origin } = use;
    // The fake screen is the one variable that comes of a statement which does not name it.
    if (!reagent && name === 'screen') this.defined.add(name);
    if (reagent?.kind !== 'named' || isInHeader(site)) return;
    const term = use.role === 'type' ? namedTerm(reagent) : use.role === 'variable' ? reagent.type : undefined;
    this.occurrences.push(...occurrencesInType(db, site.form, term, origin, this.owner));
    this.addProperties(site.form, reagent);

    const container = draft.ingredients[1] === use ? selectedContainer(draft) : undefined;
    const field = use.role === 'variable' ? undefined : container?.fields.find((each) => each.name === name);
    const label = this.labels.get(labelKey(use.scope, name));
    if (container && field) {
      const symbol: MuSymbol = { kind: container.exclusive ? 'variant' : 'field', name, owner: container.name };
      this.add(nameSite(use), symbol, draft.name === 'put' ? 'write' : 'read', { type: field.type, container });
    } else if (use.role === 'recipe') {
      const header = overloadsOf(db, name).current.at(0);
      const choice = indirect?.header.writtenName === name ? indirect : header && { header };
      if (choice) this.addCall(nameSite(use), choice);
    } else if (use.role === 'variable' && name !== 'default-space') {
      const isOwnWrite = role === 'write' && use.depth === 0 && type !== undefined;
      const symbol = this.variable(name, ownerOf(this.body, use));
      this.add(nameSite(use), symbol, isOwnWrite ? this.firstOr(name, role) : role, { type });
    } else if (label) {
      this.add(nameSite(use), label, 'read');
    }
  }

  private addProperties(form: Form, { properties }: NamedReagent): void {
    for (const { key, value } of properties) {
      if (value?.kind !== 'atom') continue;
      const header = key.text === 'names' ? overloadsOf(this.body.db, value.text).current.at(0) : undefined;
      if (header) this.addCall(siteOf(form, value), { header });
      if (key.text === 'contained-in') this.addContainedIn(form, value);
    }
  }

  private addContainedIn(form: Form, word: Word): void {
    const { ingredients, products } = this.body.subject.header;
    const parameter = [...ingredients, ...products].find(({ name }) => name === word.text);
    if (parameter) this.add(siteOf(form, word), this.variable(word.text), 'read', { type: parameter.type });
  }

  /** From the text, since lowering renames many of them and leaves nothing of some. */
  private addPrimitives(form: Form): void {
    const block = blockOf(form);
    const named = new Set(this.occurrences.flatMap(({ site }) => (site.form === form ? site.start : [])));
    for (const { operation } of block ? instructionsOf(block) : []) {
      const primitive = named.has(operation.start) ? undefined : findPrimitive(operation.text);
      if (primitive) this.add(siteOf(form, operation), { kind: 'primitive', name: primitive.name, owner: '' }, 'read');
    }
  }

  private addCall(site: Site, choice: Choice): void {
    const { header, typeArguments } = choice;
    this.add(site, recipeSymbol(choice), 'read', { type: recipeTypeOf(header), typeArguments });
  }

  private variable(name: string, owner = this.owner): MuSymbol {
    return { kind: 'variable', name, owner };
  }

  private firstOr(name: string, role: Occurrence['role']): Occurrence['role'] {
    if (this.defined.has(name)) return role;
    this.defined.add(name);
    return 'definition';
  }

  private add(site: Site, symbol: MuSymbol, role: Occurrence['role'], more?: Partial<Occurrence>): void {
    if (site.end > site.start) this.occurrences.push({ site, symbol, role, ...more });
  }
}

function recipeSymbol({ header }: Choice): MuSymbol {
  return { kind: 'recipe', name: header.writtenName, owner: standingId(templateId(header.id)) };
}
