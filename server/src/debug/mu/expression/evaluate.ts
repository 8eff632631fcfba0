import {
  addressOf,
  arrayOf,
  booleanType,
  characterType,
  isScalarNamed,
  isTextType,
  numberType,
} from '../../../mu/program/type';
import { similarNames } from '../../../source/suggest';
import { DebugError } from '../../debug-error';
import { cellOf, cellsOf, elementOf, fieldsOf, follow, isSlot, lengthOf, type Pointee } from '../data';
import { freedAccess } from '../freed-access';
import type { CallView, Datum, Held, Subject } from '../model';
import { locationNamed, variableNamed } from '../names';
import { shortType } from '../summary';
import type { Comparison, Expression, Reagent } from './parse';

export interface Context {
  readonly subject: Subject;
  readonly call: CallView | undefined;
  /** Names that come before the program's, such as `old` and `new` in a condition. */
  readonly bound?: Readonly<Record<string, number>>;
}

const comparisons: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Gives the meaning of expressions in one call. It only reads, and throws a `DebugError` for what has no meaning. */
export class Evaluator {
  constructor(private readonly context: Context) {}

  /** For where a bare number means a location: a whole watch expression, and what `*`, `.` and `[]` apply to. */
  place(expression: Expression): Datum {
    if (expression.kind !== 'number') return this.value(expression);
    return locationNamed(this.context.subject, expression.value, []);
  }

  /** For where a bare number means itself. */
  value(expression: Expression): Datum {
    switch (expression.kind) {
      case 'reagent':
        return this.reagent(expression);
      case 'number':
        return { cells: [expression.value], type: numberType };
      case 'character':
        return { cells: [expression.value], type: characterType };
      case 'text':
        return textLiteral(expression.value);
      case 'range':
        throw new DebugError('A range of locations must stand alone.');
      case 'lookup':
        return this.lookUp(this.place(expression.operand));
      case 'field':
        return this.field(this.through(this.place(expression.base)), expression.name);
      case 'index':
        return this.element(this.through(this.place(expression.base)), this.scalar(this.value(expression.index)));
      case 'call':
        return this.call(expression.name, this.place(expression.operand));
      case 'comparison':
        return truth(this.compare(expression.operator, this.value(expression.left), this.value(expression.right)));
      case 'not':
        return truth(!this.holds(expression.operand));
      case 'and':
        return truth(this.holds(expression.left) && this.holds(expression.right));
      case 'or':
        return truth(this.holds(expression.left) || this.holds(expression.right));
    }
  }

  holds(expression: Expression): boolean {
    return this.scalar(this.value(expression)) !== 0;
  }

  /** An address counts as its location. */
  scalar(datum: Datum): number {
    const { type } = datum;
    if (type.kind === 'array' || type.kind === 'container') throw new DebugError(`${article(datum)} is not a number.`);
    return cellOf(this.context.subject.heap, datum, type.kind === 'address' ? type.pointer.width - 1 : 0);
  }

  private reagent({ name, type, depth }: Reagent): Datum {
    const { subject, call, bound } = this.context;
    if (bound && Object.hasOwn(bound, name)) return { cells: [bound[name]], type: numberType };
    if (name === 'true' || name === 'false') return truth(name === 'true');
    if (name === 'null') return { cells: [0], type: numberType };
    if (name === 'default-space' && call) {
      const { pointer } = subject.program.edition;
      const cells = pointer.width === 1 ? [call.space] : [subject.heap.cells[call.space] ?? 0, call.space];
      return { cells, type: addressOf(arrayOf({ kind: 'scalar', name: 'location' }), pointer) };
    }
    return variableNamed(subject, call, name, type, depth);
  }

  private pointee(datum: Datum): Pointee {
    if (datum.type.kind !== 'address') throw new DebugError(`${article(datum)} is not an address.`);
    const pointee = follow(this.context.subject.heap, datum, datum.type);
    if (pointee.state === 'null') throw new DebugError('That address is null.');
    if (!Number.isInteger(pointee.address) || pointee.address < 0) {
      throw new DebugError(`${pointee.address} is not a location.`);
    }
    return pointee;
  }

  private lookUp(datum: Datum): Datum {
    const { state, block, payload } = this.pointee(datum);
    if (block && state !== 'live')
      throw new DebugError(`That points to ${freedAccess(this.context.subject.heap, block)}.`);
    return payload;
  }

  /** `x.field` and `x[3]` look through an address by themselves. */
  private through(datum: Datum): Datum {
    return datum.type.kind === 'address' ? this.lookUp(datum) : datum;
  }

  private field(base: Datum, name: string): Datum {
    const { type } = base;
    if (type.kind === 'array' && name === 'length') return this.call('length', base);
    if (type.kind !== 'container') throw new DebugError(`${article(base)} has no fields.`);
    const fields = fieldsOf(this.context.subject.heap, base, type);
    const field = fields.find((one) => one.name === name);
    if (field) return field;
    const names = type.fields.map((one) => one.name);
    if (names.includes(name))
      throw new DebugError(`This ${type.name} holds ${fields[0]?.name ?? 'no variant'}, not ${name}.`);
    const [similar] = similarNames(name, names);
    throw new DebugError(`${article(base)} has no '${name}'.${similar ? ` Did you mean '${similar}'?` : ''}`);
  }

  private element(base: Datum, index: number): Datum {
    if (base.type.kind !== 'array') throw new DebugError(`${article(base)} is not an array.`);
    const length = lengthOf(this.context.subject.heap, base, base.type);
    if (Number.isInteger(index) && index >= 0 && index < length) return elementOf(base, base.type, index);
    throw new DebugError(`There is no element ${index} in an array of ${length}.`);
  }

  private call(name: string, operand: Datum): Datum {
    const { heap } = this.context.subject;
    if (name === 'length') {
      const array = this.through(operand);
      if (array.type.kind !== 'array') throw new DebugError(`${article(array)} is not an array.`);
      return { cells: [cellOf(heap, array)], type: numberType };
    }
    if (name !== 'refcount') throw new DebugError(`'${name}' cannot be called here: only refcount and length can.`);
    const block =
      operand.type.kind !== 'address' &&
      isSlot(operand) &&
      heap.blockContaining(operand.location)?.address === operand.location
        ? heap.blockContaining(operand.location)
        : this.pointee(operand).block;
    if (!block) throw new DebugError('That address points outside the heap.');
    if (block.pointer.header !== 'refcount') {
      throw new DebugError(`In edition ${this.context.subject.program.edition.year} this block has no refcount.`);
    }
    // The place of a freed block's count holds the next link of its free list.
    return block.freed ? { cells: [0], type: numberType } : { location: block.address, type: numberType };
  }

  /** A text is compared with a literal by its characters, and a container or an array with another by its cells. */
  private compare(operator: Comparison, left: Datum, right: Datum): boolean {
    const isWhole = ({ type }: Datum): boolean => type.kind === 'array' || type.kind === 'container';
    if (!isWhole(left) && !isWhole(right)) return comparisons[operator](this.scalar(left), this.scalar(right));
    if (operator !== '==' && operator !== '!=') throw new DebugError(`Only numbers can be compared with ${operator}.`);
    const [a, b] = [left, right].map((datum) =>
      isTextType(datum.type) && this.scalar(datum) === 0
        ? []
        : cellsOf(this.context.subject.heap, isTextType(datum.type) ? this.lookUp(datum) : datum),
    );
    return (a.length === b.length && a.every((cell, index) => cell === b[index])) === (operator === '==');
  }
}

export function isTextLiteral(datum: Datum): datum is Held {
  return !isSlot(datum) && datum.type.kind === 'array' && isScalarNamed(datum.type.element, 'character');
}

/** To start a sentence. */
export function article({ type }: Datum): string {
  return `A value of type ${shortType(type)}`;
}

function textLiteral(text: string): Held {
  const characters = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  return { cells: [characters.length, ...characters], type: arrayOf(characterType) };
}

function truth(value: boolean): Held {
  return { cells: [Number(value)], type: booleanType };
}
