import { headerSize } from '../program/edition';
import type { Variable } from '../program/operand';
import { countedSlots, ownedVariables, type PointerSlot, type TagCondition } from '../program/pointers';
import type { Program } from '../program/program';
import type { Recipe } from '../program/recipe';
import { type AddressType, sizeOf, type Type } from '../program/type';

/** A counted reference inside a block. */
export interface Reference {
  /** These count from the start of the payload, or of an array's element. */
  readonly offset: number;
  readonly conditions: readonly TagCondition[];
  readonly target: Layout;
  /** In a space, the variable that holds it. */
  readonly variable: Variable | undefined;
}

/** What it takes to free a block of one kind. */
export class Layout {
  private known: readonly Reference[] | undefined = undefined;

  constructor(
    /** From the address to the payload's first field or element. */
    readonly start: number,
    /** Of the payload, or of one element of an array. */
    readonly size: number,
    readonly kind: 'value' | 'array' | 'space' | 'continuation',
    private readonly findReferences: () => readonly Reference[],
  ) {}

  /** Found on first use, since they may lead back to this layout. */
  get references(): readonly Reference[] {
    return (this.known ??= this.findReferences());
  }
}

/** Stands in a reference for a continuation, which is counted like a block but kept beside memory. */
const continuation = new Layout(0, 0, 'continuation', () => []);

const ofTypes = new WeakMap<Type, Layout>();
const ofSpaces = new WeakMap<Recipe, Layout>();

export function layoutOf(type: PointerSlot['type']): Layout {
  if (type.kind === 'scalar') return continuation;
  let layout = ofTypes.get(type);
  if (!layout) ofTypes.set(type, (layout = layOut(type)));
  return layout;
}

/** A space is an array of locations, and only its recipe knows which of them are references. */
export function spaceLayout(program: Program, recipe: Recipe): Layout {
  let layout = ofSpaces.get(recipe);
  if (layout) return layout;
  const findReferences = (): Reference[] =>
    ownedVariables(recipe).flatMap((variable) => {
      const start = variable.home.kind === 'slot' ? variable.home.slot : 0;
      return countedSlots(variable.type).map((slot) => ({
        offset: start + slot.offset,
        conditions: slot.conditions.map(({ offset, tag }) => ({ offset: start + offset, tag })),
        target: targetOf(program, slot, variable),
        variable,
      }));
    });
  layout = new Layout(headerSize(program.edition.pointer) + 1, recipe.spaceSize, 'space', findReferences);
  ofSpaces.set(recipe, layout);
  return layout;
}

/** What a pointer in `variable` points at. */
export function targetOf(program: Program, { type }: PointerSlot, variable: Variable | undefined): Layout {
  const names = variable?.type.kind === 'address' ? variable.names : undefined;
  return names === undefined ? layoutOf(type) : spaceLayout(program, program.recipe(names));
}

/** Only a recipe that starts by setting its default space lets go of that space when it returns. */
export function ownsSpace({ steps: [first] }: Recipe): boolean {
  return first?.kind === 'instruction' && first.products.at(0)?.name === 'default-space';
}

function layOut({ payload, pointer }: AddressType): Layout {
  const isArray = payload.kind === 'array';
  const content = isArray ? payload.element : payload;
  const findReferences = (): Reference[] =>
    countedSlots(content).map(({ offset, conditions, type }) => ({
      offset,
      conditions,
      target: layoutOf(type),
      variable: undefined,
    }));
  const start = headerSize(pointer) + (isArray ? 1 : 0);
  return new Layout(start, sizeOf(content), isArray ? 'array' : 'value', findReferences);
}
