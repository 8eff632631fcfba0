import { addressOf, arrayOf, locationType } from '../../program/type';
import type { Block, Form, Instruction, Reagent, Site } from '../../syntax/tree';
import { innerBlock } from '../../syntax/walk';
import type { Body } from '../body';
import { containerNamed } from '../database';
import type { Origin } from '../declarations';
import { dialectFor } from '../dialect';
import { siteOf } from '../finding';
import { primitiveIn } from '../overloads';
import {
  type Draft,
  type DraftInstruction,
  impliedInstruction,
  impliedUse,
  instructionText,
  type Use,
  useOf,
} from './draft';

export const LOAD_INGREDIENT = 'next-ingredient-without-typechecking';

/** The statements of one form as drafts, with the shorthands among them spelled out. */
export function expand(body: Body, form: Form, block: Block, origin: Origin): Draft[] {
  const dialect = dialectFor(body.db.edition, origin);
  const use = (reagent: Reagent): Use => useOf(reagent, form, origin, dialect);
  const drafts: Draft[] = [];

  function addBlock({ statements }: Block): void {
    for (const statement of statements) {
      const inner = statement.kind === 'instruction' && statement.operation.text === 'run' && innerBlock(statement);
      if (inner) addBlock(inner);
      else if (statement.kind === 'label') drafts.push(label(statement.text, siteOf(form, statement)));
      else addInstruction(draftOf(statement));
    }
  }

  function draftOf(statement: Instruction): DraftInstruction {
    const [products, ingredients] = [statement.products.map(use), statement.ingredients.map(use)];
    const name = statement.operation.text;
    const text = instructionText(products, name, ingredients);
    const [site, operation] = [siteOf(form, statement), siteOf(form, statement.operation)];
    return { kind: 'instruction', name, products, ingredients, text, site, operation };
  }

  function addInstruction(draft: DraftInstruction): void {
    switch (draft.name) {
      case 'return-if':
      case 'reply-if':
      case 'output-if':
        drafts.push(...conditionalReturn(body, draft, 'break-unless'));
        break;
      case 'return-unless':
      case 'reply-unless':
      case 'output-unless':
        drafts.push(...conditionalReturn(body, draft, 'break-if'));
        break;
      case 'local-scope':
      case 'new-default-space':
        drafts.push(draft.name === 'local-scope' || primitiveIn(body.db, draft.name) ? newSpace(body, draft) : draft);
        break;
      case 'load-ingredients':
      case 'load-inputs':
        for (const ingredient of form.kind === 'recipe' ? form.ingredients : []) {
          drafts.push(impliedInstruction([use(ingredient)], LOAD_INGREDIENT, [], draft.site));
        }
        break;
      case 'assume-screen':
        drafts.push(fakeScreen(body, draft));
        break;
      case 'run':
        misuse(body, draft, draft.operation, body.about(`'run' needs a block of instructions in '${draft.text}'`));
        break;
      case LOAD_INGREDIENT:
        misuse(body, draft, draft.operation, body.about(`never call '${LOAD_INGREDIENT}' directly`));
        break;
      default:
        drafts.push(draft);
    }
  }

  addBlock(block);
  return drafts;
}

function label(text: string, site: Site): Draft {
  return { kind: 'label', text, site, scope: 0 };
}

function conditionalReturn(body: Body, draft: DraftInstruction, skip: 'break-if' | 'break-unless'): Draft[] {
  const { name, products, ingredients, site } = draft;
  if (products.length > 0) misuse(body, draft, products[0].site, `'${name}' never yields any products`);
  if (ingredients.length === 0) {
    misuse(body, draft, draft.operation, body.about(`'${name}' needs a condition`));
    return [];
  }
  return [
    label('{', site),
    impliedInstruction([], skip, ingredients.slice(0, 1), site),
    { ...draft, name: 'return', products: [], ingredients: ingredients.slice(1) },
    label('}', site),
  ];
}

function newSpace(body: Body, draft: DraftInstruction): DraftInstruction {
  const { name, products, ingredients, text, site } = draft;
  if (ingredients.length > 0) misuse(body, draft, ingredients[0].site, `'${text}' can't take any ingredients`);
  if (products.length > 0) misuse(body, draft, products[0].site, `${name} can't take any results`);
  const space = addressOf(arrayOf(locationType), body.db.edition.pointer);
  return {
    ...draft,
    name: 'new',
    products: [impliedUse('default-space:space', 'variable', site, space)],
    ingredients: [
      impliedUse('location:type', 'type', site, locationType),
      impliedUse('number-of-locals:literal', 'literal', site),
    ],
  };
}

function fakeScreen(body: Body, draft: DraftInstruction): DraftInstruction {
  const { db, subject } = body;
  const { name } = subject.header;
  if (draft.products.length > 0) {
    misuse(body, draft, draft.products[0].site, `${name}: 'assume-screen' has no products`);
  } else if (subject.form.kind === 'recipe') {
    misuse(body, draft, draft.operation, `${name}: 'assume-screen' can't be called here, only in scenarios`);
  }
  const type = addressOf(containerNamed(db, 'screen'), db.edition.pointer);
  return {
    ...draft,
    name: 'new-fake-screen',
    products: [impliedUse('screen:&:screen/raw', 'variable', draft.site, type)],
  };
}

function misuse(body: Body, draft: DraftInstruction, site: Site, message: string): void {
  body.reportFirst({ stage: 'load', code: 'misused-form', message, site }, draft.site);
}
