import type { RecipeId } from '../program/operand';
import type { Recipe, Step } from '../program/recipe';
import type { Site } from '../syntax/tree';
import { Body } from './body';
import { muCodes } from './codes';
import type { Database } from './database';
import { isBundled } from './dialect';
import { type Finding, siteOf } from './finding';
import { useOf } from './lower/draft';
import { resolveFields } from './lower/fields';
import { lower, type Lowered } from './lower/lower';
import { operandOf, variableOf } from './lower/operands';
import { type Parameter, RETURNS } from './overloads';
import { resolve, type Resolved } from './resolve';
import { checkCall, checkIndirectCall } from './rules/calls';
import { checkHeader } from './rules/header';
import { checkImmutability } from './rules/immutable';
import { checkMerge } from './rules/merge';
import { checkNames } from './rules/names';
import { checkEditionRules } from './rules/other-editions';
import { checkPrimitiveUse } from './rules/primitives';
import { checkReturn } from './rules/returns';
import { type Subject, subjectOf } from './subject';

export interface Checked {
  readonly recipe: Recipe;
  readonly findings: readonly Finding[];
  /** The instantiations of generic recipes that it calls. */
  readonly instances: readonly Instantiation[];
}

export interface Instantiation {
  readonly id: RecipeId;
  readonly site: Site;
  /** The call, as messages quote it. */
  readonly text: string;
}

/** A body with every name resolved, before any rule is applied. */
export interface Elaborated extends Lowered {
  readonly steps: readonly Step[];
  readonly instructions: readonly Resolved[];
}

export function checkedBody(db: Database, id: RecipeId): Checked | undefined {
  return db.memo.get(`checked ${id}`, () => {
    const subject = subjectOf(db, id);
    return subject && check(db, subject);
  });
}

export function elaborate(body: Body): Elaborated {
  const lowered = lower(body);
  const { drafts, space } = lowered;
  checkNames(body, lowered);
  resolveFields(body, drafts);
  const instructions: Resolved[] = [];
  const steps = drafts.map((draft): Step => {
    if (draft.kind === 'label') return { kind: 'label', text: draft.text, site: draft.site };
    const resolved = resolve(body, space, draft);
    instructions.push(resolved);
    return resolved.instruction;
  });
  return { drafts, space, steps, instructions };
}

function check(db: Database, subject: Subject): Checked {
  const body = new Body(db, subject);
  if (subject.form.kind === 'recipe') checkHeader(body, subject.form);
  const elaborated = elaborate(body);
  const { instructions } = elaborated;
  for (const resolved of instructions) checkInstruction(body, resolved);
  checkImmutability(body, instructions);
  const instances = instructions.flatMap(({ callee, indirect, draft }): Instantiation[] => {
    const choice = callee ?? indirect;
    return choice?.typeArguments ? [{ id: choice.header.id, site: draft.operation, text: draft.text }] : [];
  });
  return { recipe: assemble(body, elaborated), findings: body.findings, instances };
}

function checkInstruction(body: Body, resolved: Resolved): void {
  const { instruction, primitive, callee } = resolved;
  if (callee) checkCall(body, instruction, callee.header);
  if (primitive) {
    checkPrimitiveUse(body, resolved, primitive);
    checkIndirectCall(body, instruction);
    if (primitive.name === 'merge') checkMerge(body, resolved);
    if (RETURNS.has(primitive.name)) checkReturn(body, instruction);
  }
  checkEditionRules(body, instruction, primitive, callee);
}

function assemble(body: Body, { steps, space }: Elaborated): Recipe {
  const { header, form, origin, prefix } = body.subject;
  const operands = (side: 'ingredients' | 'products', parameters: readonly Parameter[]): Recipe['products'] =>
    (form.kind === 'recipe' ? form[side] : []).map((reagent, i) =>
      operandOf(body, space, { ...useOf(reagent, form, origin, body.dialect), type: parameters[i].type }),
    );
  const ownSlots = [...space.slots.values()].filter(({ use }) => use.depth === 0);
  return {
    id: header.id,
    name: header.name,
    writtenName: header.writtenName,
    messagePrefix: prefix,
    site: siteOf(form, form.name),
    inLibrary: isBundled(origin),
    ingredients: operands('ingredients', header.ingredients),
    products: operands('products', header.products),
    steps,
    variables: ownSlots.map(({ use }) => variableOf(body, space, { ...use, lookups: 0 })),
    spaceSize: space.size,
    surrounding: space.surrounding?.id,
    hasErrors:
      body.findings.some(({ code }) => muCodes[code].severity === 'error') ||
      form.errors.length > 0 ||
      steps.some(({ site }) => site.form.errors.length > 0),
  };
}
