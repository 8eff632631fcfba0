import { similarNames } from '../../../source/suggest';
import { DebugError } from '../../debug-error';
import type { WatchpointHit } from '../../traps';
import type { Context, Datum } from '../context';
import { type Quantity, slotNamed, slotNames } from '../slots';
import { type Expression, type Infix, parseExpression } from './parse';

/** Only reads. `change` gives `old` and `new` their meaning. Throws a `DebugError` for a bad expression. */
export function evaluate(source: string, context: Context, change?: WatchpointHit['change']): Datum {
  const evaluator = new Evaluator(context, change);
  return evaluator.value(parseExpression(source, (name) => evaluator.lookUp(name) !== undefined));
}

type Operation<Result> = (left: number, right: number) => Result;

const comparisons: Partial<Record<Infix, Operation<boolean>>> = {
  '==': (a, b) => a === b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const onFloats: Partial<Record<Infix, Operation<number>>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const onWords: Partial<Record<Infix, Operation<number>>> = {
  ...onFloats,
  '*': Math.imul,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >>> b,
};

class Evaluator {
  constructor(
    private readonly context: Context,
    private readonly change: WatchpointHit['change'],
  ) {}

  value(expression: Expression): Datum {
    switch (expression.kind) {
      case 'number':
        return expression;
      case 'name':
        return this.lookUp(expression.name)?.() ?? this.unknown(expression.name);
      case 'load':
        return this.context.load(expression.type, integerOf(this.value(expression.address), '*'));
      case 'prefix': {
        const operand = this.value(expression.operand);
        if (expression.operator === '!') return truth(operand.number === 0);
        if (expression.operator === '~') return word(~integerOf(operand, '~'));
        return operand.type === 'float' ? { type: 'float', number: -operand.number } : word(-operand.number);
      }
      case 'infix': {
        const { operator, left, right } = expression;
        if (operator === '&&') return truth(this.value(left).number !== 0 && this.value(right).number !== 0);
        if (operator === '||') return truth(this.value(left).number !== 0 || this.value(right).number !== 0);
        return combine(operator, this.value(left), this.value(right));
      }
    }
  }

  /** How to get what `name` stands for. As in SubX, a label stands for its address. */
  lookUp(name: string): (() => Datum) | undefined {
    const { context, change } = this;
    if (slotNamed(name)) return () => context.register(name) ?? this.unavailable(name);
    if (change && (name === 'old' || name === 'new')) {
      const number = change[name];
      return () => ({ type: number === (number | 0) ? 'word' : 'float', number });
    }
    const argument = context.arguments.find((each) => each.name === name);
    if (argument) return () => context.load('word', argument.address);
    const label = context.map.symbolNamed(name);
    return label && (() => word(label.address));
  }

  private unavailable(name: string): never {
    throw new DebugError(`${name} is known only in the innermost frame.`);
  }

  private unknown(name: string): never {
    const named = [...this.context.arguments, ...this.context.map.symbols];
    const near = similarNames(name, [...slotNames, ...named.map((each) => each.name)]).at(0);
    throw new DebugError(
      `'${name}' is not a register, an argument or a label.${near ? ` Did you mean '${near}'?` : ''}`,
    );
  }
}

function combine(operator: Infix, left: Quantity, right: Quantity): Quantity {
  const compare = comparisons[operator];
  if (compare) return truth(compare(left.number, right.number));
  const onFloat = left.type === 'float' || right.type === 'float' ? onFloats[operator] : undefined;
  if (onFloat) return { type: 'float', number: Math.fround(onFloat(left.number, right.number)) };
  const result = onWords[operator]?.(integerOf(left, operator), integerOf(right, operator));
  if (result === undefined || !Number.isFinite(result)) throw new DebugError('Division by zero.');
  return word(result);
}

function integerOf({ type, number }: Quantity, operator: string): number {
  if (type === 'float') throw new DebugError(`'${operator}' cannot take a float.`);
  return number;
}

function word(number: number): Quantity {
  return { type: 'word', number: number | 0 };
}

function truth(holds: boolean): Quantity {
  return { type: 'flag', number: Number(holds) };
}
