import { plural } from '../../../source/plural';
import { showTypeOf } from '../../primitives/rules';
import { coercible, isLiteral } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Instruction } from '../../program/recipe';
import { showType } from '../../program/show';
import type { Type } from '../../program/type';
import { propertyValue } from '../../syntax/walk';
import { Body } from '../body';
import { type Finding, type Stage, textAt } from '../finding';
import { loweredOf } from '../lower/lower';
import { operandOf } from '../lower/operands';
import { type Header, RETURNS } from '../overloads';
import { INDIRECT_CALLS } from '../resolve';
import { subjectOf } from '../subject';
import { definitionOf, explainIngredient, explainProduct } from './mismatch';

const HARDWARE = new Set(['screen', 'console', 'resources']);

/** Holds a call to what its recipe takes and gives. */
export function checkCall(body: Body, instruction: Instruction, callee: Header): void {
  if (callee.typeIngredients.length > 0) return;
  if (callee.style === 'none') {
    if (instruction.products.length > 0) checkAgainstReturns(body, instruction, callee);
    return;
  }
  const { ingredients, products } = instruction;
  const typesOf = (parameters: Header['products']): Type[] => parameters.map(({ type }) => type);
  checkOperands(body, 'calls', instruction, 'ingredient', ingredients, typesOf(callee.ingredients));
  checkOperands(body, 'calls', instruction, 'product', products, typesOf(callee.products));
  if (products.length > callee.products.length) reportTooFewValues(body, instruction, callee, callee.products.length);
  else checkStoredBack(body, instruction, callee, callee.sameAs);
  if (body.dialect.guardsHardware) checkHardware(body, instruction, callee);
}

/** Holds `call` and `start-running` to the type of the recipe that they are given. */
export function checkIndirectCall(body: Body, instruction: Instruction): void {
  const { name, ingredients, products } = instruction;
  const shape = INDIRECT_CALLS.get(name);
  const type = shape?.recipeAt === 0 ? ingredients.at(0)?.type : undefined;
  if (type?.kind !== 'recipe') return;
  checkOperands(body, 'indirect-calls', instruction, 'ingredient', ingredients.slice(1), type.ingredients);
  if (name === 'call') checkOperands(body, 'indirect-calls', instruction, 'product', products, type.products);
}

function checkOperands(
  body: Body,
  stage: Stage,
  { text, site }: Instruction,
  side: 'ingredient' | 'product',
  operands: readonly Operand[],
  declared: readonly Type[],
): void {
  for (let i = 0; i < Math.min(operands.length, declared.length); i++) {
    const [operand, type] = [operands[i], declared[i]];
    if (side === 'ingredient' ? coercible(type, operand) : coercible(operand, type)) continue;
    const shown = [showType(type), showTypeOf(operand)];
    body.reportFirst(
      {
        stage,
        code: `${side}-type`,
        message: body.about(`${side} ${i} has the wrong type at '${text}'`),
        details: stage === 'calls' ? [versus(side === 'ingredient' ? shown : shown.reverse())] : [],
        ...(side === 'ingredient' ? explainIngredient : explainProduct)(body, operand, type),
      },
      site,
    );
  }
}

function versus([a, b]: readonly string[]): string {
  return `  ['${a}' vs '${b}']`;
}

/** A recipe with no header is known by its `return` instructions. */
function checkAgainstReturns(body: Body, call: Instruction, callee: Header): void {
  const [subject, lowered] = [subjectOf(body.db, callee.id), loweredOf(body.db, callee.id)];
  if (!subject || !lowered) return;
  const inCallee = new Body(body.db, subject);
  for (const draft of lowered.drafts) {
    if (draft.kind === 'label' || !RETURNS.has(draft.name)) continue;
    const values = draft.ingredients.map((use) => operandOf(inCallee, lowered.space, use));
    if (call.products.length > values.length) return reportTooFewValues(body, call, callee, values.length);
    const wrong = call.products.findIndex(
      (product, i) => values[i].type.kind !== 'unknown' && !coercible(product, values[i]),
    );
    if (wrong >= 0) {
      const [value, product] = [values[wrong], call.products[wrong]];
      const finding: Finding = {
        stage: 'returned-values',
        code: 'product-type',
        message: inCallee.about(`${draft.name} ingredient '${value.text}' can't be saved in '${product.text}'`),
        details: [versus([showTypeOf(value), showTypeOf(product)])],
        related: [{ site: value.site, message: 'this is returned' }],
        ...explainProduct(body, product, value.type),
      };
      return body.reportFirst(finding, call.site);
    }
    const written = draft.ingredients.map(({ reagent }) => reagent && propertyValue(reagent, 'same-as-ingredient'));
    checkStoredBack(
      body,
      call,
      callee,
      written.map((index) => (/^\d+$/.test(index ?? '') ? Number(index) : undefined)),
    );
  }
}

function reportTooFewValues(body: Body, { products, site }: Instruction, callee: Header, count: number): void {
  body.reportFirst(
    {
      stage: 'returned-values',
      code: 'product-count',
      message: body.about(`too few values returned from ${callee.name}`),
      site: products[count].site,
      hint: `'${callee.writtenName}' gives ${plural(count, 'product')}`,
      related: [definitionOf(body, callee)],
    },
    site,
  );
}

/** A product that is a modified ingredient goes back where the ingredient came from. */
function checkStoredBack(body: Body, call: Instruction, callee: Header, sameAs: Header['sameAs']): void {
  const { products, ingredients, text } = call;
  const report = (finding: Omit<Finding, 'stage' | 'code'>): void =>
    body.reportFirst(
      { stage: 'returned-values', code: 'product-not-ingredient', related: [definitionOf(body, callee)], ...finding },
      call.site,
    );
  products.forEach((product, i) => {
    const index = sameAs.at(i);
    if (index === undefined) return;
    const { site } = product;
    const source = ingredients.at(index);
    if (!source) {
      const hint = `this product is ingredient ${index}, handed back`;
      report({ message: body.about(`too few ingredients in '${text}'`), site, hint });
    } else if (product.kind !== 'dummy' && !isLiteral(source) && product.name !== source.name) {
      const isWritten = textAt(source.site) === source.text;
      report({
        message: body.about(`'${text}' should write to '${source.text}' rather than '${product.text}'`),
        site,
        hint: `'${callee.writtenName}' modifies that ingredient and hands it back`,
        fixes: isWritten ? [{ title: `Change to '${source.text}'`, site, text: source.text }] : [],
      });
    }
  });
}

/** 0 stands for the real device, and a recipe that picks that for itself cannot be tested. */
function checkHardware(body: Body, { ingredients, text, site }: Instruction, callee: Header): void {
  if (body.subject.header.name === 'main' || body.subject.form.kind !== 'recipe') return;
  ingredients.forEach((operand, i) => {
    const type = operand.kind === 'number' && operand.name === '0' ? callee.ingredients.at(i)?.type : undefined;
    if (type?.kind !== 'address' || type.payload.kind !== 'container' || !HARDWARE.has(type.payload.name)) return;
    body.reportFirst(
      {
        stage: 'hardware',
        code: 'real-hardware',
        message: body.about(`'${text}': only 'main' can pass 0 into a ${showType(type)}`),
        site: operand.site,
        hint: `take the ${type.payload.name} as an ingredient, so that a scenario can pass a fake one`,
      },
      site,
    );
  });
}
