import { isLiteral, isScalar } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Emit } from '../emitter';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';

const conditional = [
  rule.takesExactly(2, "'{instruction}' should get exactly two ingredients"),
  rule.ingredient(
    0,
    isScalar,
    "'{instruction}' requires a boolean for its first ingredient, but '{bare}' has type '{type}'",
  ),
  rule.ingredient(
    1,
    isLiteral,
    "'{instruction}' requires a label or offset for its second ingredient, but '{bare}' has type '{type}'",
  ),
];

/** The number behind an offset, a variant or a label. */
export function valueOf(literal: Operand): number {
  return literal.kind === 'number' ? literal.value : 0;
}

function jumpWhen(comparison: '!==' | '==='): Emit {
  return (e, { name, ingredients: [condition, target] }) => {
    e.when(`${e.scalar(condition)} ${comparison} 0`, () => e.jump(valueOf(target)));
    e.note('run', () => `${name} fell through`);
  };
}

export const jumps: readonly Primitive[] = [
  primitive('break +target:label', {
    doc: 'Goes to the end of the innermost `{ }` block, or to a label if it is given one.',
    example: '{\n  break\n}',
  }),
  primitive('break-if condition:bool, +target:label', {
    doc: 'Does `break` if the condition is not 0.',
    example: 'n:num <- copy 0\n{\n  done?:bool <- equal n, 3\n  break-if done?\n  n <- add n, 1\n  loop\n}',
  }),
  primitive('break-unless condition:bool, +target:label', {
    doc: 'Does `break` if the condition is 0. At the top of a block, it makes that block an "if".',
    example: 'cold?:bool <- copy 1/true\n{\n  break-unless cold?\n  $print [wear a coat]\n}',
  }),
  primitive('loop +target:label', {
    doc: 'Goes back to the start of the innermost `{ }` block, or to a label if it is given one.',
    example: 'n:num <- copy 3\n{\n  break-unless n\n  n <- subtract n, 1\n  loop\n}',
  }),
  primitive('loop-if condition:bool, +target:label', {
    doc: 'Does `loop` if the condition is not 0.',
    example: 'n:num <- copy 3\n{\n  n <- subtract n, 1\n  loop-if n\n}',
  }),
  primitive('loop-unless condition:bool, +target:label', {
    doc: 'Does `loop` if the condition is 0.',
    example: 'n:num <- copy 0\n{\n  n <- add n, 1\n  done?:bool <- equal n, 3\n  loop-unless done?\n}',
  }),
  primitive('jump +target:label', {
    doc: 'Goes to a label in this recipe. With `3:offset` in its place, it skips three steps.',
    example: 'jump +end\n+end',
    rules: [
      rule.takesExactly(1, "'{instruction}' should get exactly one ingredient"),
      rule.ingredient(
        0,
        isLiteral,
        "first ingredient of '{instruction}' should be a label or offset, but '{bare}' has type '{type}'",
      ),
    ],
    emit: (e, { ingredients: [target] }) => e.jump(valueOf(target)),
  }),
  primitive('jump-if condition:bool, +target:label', {
    doc: 'Does `jump` if the condition is not 0.',
    example: 'jump-if 1/true, +end\n+end',
    rules: conditional,
    emit: jumpWhen('!=='),
  }),
  primitive('jump-unless condition:bool, +target:label', {
    doc: 'Does `jump` if the condition is 0.',
    example: 'jump-unless 0/false, +end\n+end',
    rules: conditional,
    emit: jumpWhen('==='),
  }),
];
