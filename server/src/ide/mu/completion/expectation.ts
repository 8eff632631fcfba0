// What an instruction wants as one of its ingredients.
import type { Analysis } from '../../../mu/check/analysis';
import { sameType } from '../../../mu/program/compatibility';
import type { ContainerType, Type } from '../../../mu/program/type';
import type { Form, Instruction, Reagent } from '../../../mu/syntax/tree';
import { ingredientType, likelyCallees, typeOfReagent, writtenType } from '../callees';
import { occurrenceOf, primitiveIn } from '../names';

export type Expectation =
  /** `fits` is missing where anything goes. */
  | { readonly kind: 'value'; readonly fits?: (type: Type) => boolean }
  /** `container` is missing while the first ingredient is not one. */
  | { readonly kind: 'offset' | 'variant'; readonly container: ContainerType | undefined }
  /** The number of a variant, which `merge` takes first. */
  | { readonly kind: 'tag'; readonly container: ContainerType }
  | { readonly kind: 'type' | 'label' | 'recipe' };

export function expectationOf(analysis: Analysis, form: Form, instruction: Instruction, index: number): Expectation {
  const primitive = primitiveIn(analysis, instruction.operation.text);
  const [first] = instruction.ingredients;
  const written = writtenType(primitive?.ingredients.at(index) ?? '');
  switch (written) {
    case 'type':
    case 'label':
    case 'recipe':
      return { kind: written };
    case 'offset':
    case 'variant':
      return { kind: written, container: containerBehind(typeOfReagent(analysis, form, first)) };
    case '_container':
      return { kind: 'value', fits: (type) => type.kind === 'container' && !type.exclusive };
    case '_exclusive-container':
      return { kind: 'value', fits: (type) => type.kind === 'container' && type.exclusive };
    case 'array:_t':
      return { kind: 'value', fits: (type) => type.kind === 'array' };
  }
  const related = primitive && relatedExpectation(analysis, form, primitive.name, instruction, index);
  if (related) return related;
  const types = likelyCallees(analysis, form, instruction, index).map((callee) => ingredientType(callee, index));
  return types.length > 0 && types.every((type) => type?.kind === 'recipe') ? { kind: 'recipe' } : valueOf(types);
}

/** For the primitives that take any type, so long as it agrees with another word. */
function relatedExpectation(
  analysis: Analysis,
  form: Form,
  primitive: string,
  { ingredients, products }: Instruction,
  index: number,
): Expectation | undefined {
  const typeOf = (reagent: Reagent | undefined): Type | undefined => typeOfReagent(analysis, form, reagent);
  const headerProducts = form.kind === 'recipe' ? form.products : [];
  const [first, second] = [typeOf(ingredients.at(0)), ingredients.at(1)];
  switch (primitive) {
    case 'copy':
      return valueOf([typeOf(products.at(index))]);
    case 'merge':
      return mergeExpectation(typeOf(products.at(0)), index);
    case 'equal':
    case 'not-equal':
      return valueOf(index > 0 ? [first] : []);
    case 'put':
      return valueOf([second?.kind === 'named' ? occurrenceOf(analysis, form, second.name)?.type : undefined]);
    case 'put-index':
      return index === 2 && first?.kind === 'array' ? valueOf([first.element]) : undefined;
    case 'return':
      return valueOf([typeOf(headerProducts.at(index))]);
    case 'return-if':
    case 'return-unless':
      return index > 0 ? valueOf([typeOf(headerProducts.at(index - 1))]) : undefined;
    default:
      return undefined;
  }
}

function mergeExpectation(product: Type | undefined, index: number): Expectation {
  if (product?.kind !== 'container') return { kind: 'value' };
  if (!product.exclusive) return valueOf([product.fields.at(index)?.type]);
  return index === 0 ? { kind: 'tag', container: product } : valueOf(product.fields.map(({ type }) => type));
}

function valueOf(types: readonly (Type | undefined)[]): Expectation {
  const wanted = types.filter((type) => type !== undefined);
  return { kind: 'value', fits: wanted.length > 0 ? (type) => wanted.some((each) => sameType(each, type)) : undefined };
}

/** A forgotten `*` is for a diagnostic to point out, and should not hide the fields. */
function containerBehind(type: Type | undefined): ContainerType | undefined {
  if (type?.kind === 'address') return containerBehind(type.payload);
  return type?.kind === 'container' ? type : undefined;
}
