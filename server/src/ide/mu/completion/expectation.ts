// What an instruction wants as one of its ingredients.
import type { Analysis } from '../../../mu/check/analysis';
import { sameType } from '../../../mu/program/compatibility';
import type { ContainerType, Type } from '../../../mu/program/type';
import type { Form, Instruction } from '../../../mu/syntax/tree';
import { ingredientType, likelyCallees, typeOfReagent } from '../callees';
import { occurrenceOf } from '../names';

export type Expectation =
  /** `fits` is missing where anything goes. */
  | { readonly kind: 'value'; readonly fits?: (type: Type) => boolean }
  /** `container` is missing while the first ingredient is not one. */
  | { readonly kind: 'offset' | 'variant'; readonly container: ContainerType | undefined }
  /** The number of a variant, which `merge` takes first. */
  | { readonly kind: 'tag'; readonly container: ContainerType }
  | { readonly kind: 'type' | 'label' | 'recipe' };

const TAKES_FIELD = /^(?:get|put|get-address|get-location)$/;
const TAKES_ARRAY = /^(?:index|put-index|index-address)$/;
const TAKES_RECIPE = /^(?:call|start-running)$/;
const JUMP = /^(?:break|loop|jump)(-if|-unless)?$/;
const RETURN = /^(?:return|reply|output)(-if|-unless)?$/;

export function expectationOf(analysis: Analysis, form: Form, instruction: Instruction, index: number): Expectation {
  const { operation, ingredients, products } = instruction;
  const name = operation.text;
  const first = typeOfReagent(analysis, form, ingredients.at(0));
  const product = (at: number): Type | undefined => typeOfReagent(analysis, form, products.at(at));

  if (TAKES_FIELD.test(name) || name === 'maybe-convert') {
    const exclusive = name === 'maybe-convert';
    if (index === 0)
      return { kind: 'value', fits: (type) => type.kind === 'container' && type.exclusive === exclusive };
    if (index === 1) return { kind: exclusive ? 'variant' : 'offset', container: containerBehind(first) };
    const field = ingredients[1].kind === 'named' ? occurrenceOf(analysis, form, ingredients[1].name) : undefined;
    return valueOf([field?.type]);
  }
  if (TAKES_ARRAY.test(name) && index === 0) return { kind: 'value', fits: (type) => type.kind === 'array' };
  if (name === 'put-index' && index === 2) return valueOf([first?.kind === 'array' ? first.element : undefined]);
  if (name === 'new' && index === 0) return { kind: 'type' };
  if (name === 'copy') return valueOf([product(index)]);
  if (name === 'equal' || name === 'not-equal') return valueOf(index > 0 ? [first] : []);
  if (name === 'merge') return mergeExpectation(product(0), index);
  if (TAKES_RECIPE.test(name) && index === 0) return { kind: 'recipe' };

  const [jump, leaving] = [JUMP.exec(name), RETURN.exec(name)];
  const afterCondition = index - ((jump ?? leaving)?.[1] ? 1 : 0);
  if (afterCondition < 0) return valueOf([analysis.symbols.typeNamed('boolean')]);
  if (jump) return { kind: 'label' };
  if (leaving) {
    return valueOf([
      form.kind === 'recipe' ? typeOfReagent(analysis, form, form.products.at(afterCondition)) : undefined,
    ]);
  }
  const types = likelyCallees(analysis, form, instruction, index).map((callee) => ingredientType(callee, index));
  return types.length > 0 && types.every((type) => type?.kind === 'recipe') ? { kind: 'recipe' } : valueOf(types);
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
