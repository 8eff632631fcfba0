import type { Term } from '../syntax/tree';
import type { Literal, Operand } from './operand';
import type { Instruction } from './recipe';
import type { Type } from './type';

type Tree = string | readonly Tree[];

/** A type as messages have it: `(address array character)`. */
export function showType(type: Type): string {
  return showTree(treeOf(type), (name) => name);
}

/** A type as the trace has it: `("address" "array" "character")`. */
export function traceType(type: Type): string {
  return showTree(treeOf(type), (name) => `"${name}"`);
}

/** An operand as the trace has it: `{x: "number", "raw": ()}`. */
export function traceOperand(operand: Operand): string {
  if (operand.kind === 'dummy') return '_';
  if (operand.kind === 'text') return traceText(operand.name);
  const { name, properties, reagent } = operand;
  const written = reagent?.kind === 'named' ? reagent.properties : [];
  const shown = properties.map(
    (key) => `, "${key}": ${traceTerm(written.find((each) => each.key.text === key)?.value)}`,
  );
  const type = operand.kind === 'variable' ? traceType(operand.declared) : `"${literalTypeOf(operand)}"`;
  return `{${name || (operand.kind === 'number' ? operand.value : '')}: ${type}${shown.join('')}}`;
}

export function traceText(text: string): string {
  return `{"${text.replaceAll('\n', '\\n')}": "literal-string"}`;
}

/** A type or a property's value as written, in the manner of the trace. */
export function traceTerm(term: Term | undefined): string {
  return term?.kind === 'atom' ? `"${term.text}"` : `(${term?.items.map(traceTerm).join(' ') ?? ''})`;
}

function literalTypeOf(operand: Literal): string {
  if (operand.kind !== 'number') return operand.kind === 'recipe' ? 'recipe-literal' : operand.kind;
  const names = { fraction: 'literal-fractional-number', boolean: 'literal-boolean', null: 'literal-address' };
  return (names as Partial<Record<string, string>>)[operand.role] ?? operand.role;
}

/** An instruction as the trace has it. */
export function traceInstruction({ name, ingredients, products }: Instruction): string {
  const written = products.length > 0 ? `${products.map(traceOperand).join(', ')} <- ` : '';
  return `${written}${name} ${ingredients.map(traceOperand).join(', ')}`.trimEnd();
}

function treeOf(type: Type): Tree {
  switch (type.kind) {
    case 'address':
      return ['address', ...[treeOf(type.payload)].flat()];
    case 'array':
      if (type.length !== undefined) return ['array', treeOf(type.element), String(type.length)];
      return ['array', ...[treeOf(type.element)].flat()];
    case 'container':
      return type.typeArguments.length === 0 ? type.name : [type.name, ...type.typeArguments.map(treeOf)];
    case 'recipe':
      return ['recipe', ...type.ingredients.map(treeOf), '->', ...type.products.map(treeOf)];
    default:
      return type.name;
  }
}

function showTree(tree: Tree, showName: (name: string) => string): string {
  return typeof tree === 'string' ? showName(tree) : `(${tree.map((item) => showTree(item, showName)).join(' ')})`;
}
