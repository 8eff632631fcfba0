import assert from 'node:assert/strict';
import { explain } from '../../../src/debug/debug-error';
import { MuTarget } from '../../../src/debug/mu/target';
import { noTraps } from '../../../src/debug/traps';
import type { Host } from '../../../src/mu/primitives/host';
import { checked } from '../../support/mu-program';
import type { Target } from '../target';

const analysis = checked(`def main [
  local-scope
  n:num <- copy 2
  word:text <- new [abc]
  row:&:@:point <- new point:type, 2
  either:number-or-point <- merge 1/p, 3, 4
  ring:&:list:num <- push 1, 0
  *ring <- put *ring, next:offset, ring
  gone:&:num <- copy 1900/unsafe
  $system [never]
]`);
/** Any use of the host would throw. */
const host = {} as Host;
const start = { recipe: analysis.program.recipeNamed('main') };
const debuggee = new MuTarget({ analysis, start, scenario: undefined }, host, assert.fail);
debuggee.run(1000, { ...noTraps, points: new Set([debuggee.statementAt('main.mu', 9).point]) });
const memory = () => debuggee.memory.read({ address: 0, count: 16_000 });
const [before, [frame]] = [memory(), debuggee.frames(1)];

export const target: Target = {
  texts: () => [
    'row[n].x >= 3.5 || !(word == [abc])',
    "refcount(ring.next.next) != 1 && word[0] == 'a'",
    '*gone:&:num/space:1',
    '1003:point',
    '1000..1010',
    'length(*row) < either.p.y',
  ],
  words: ['(', ')', '*', '.', '[', ']', '-1', '1e99', 'null', 'old', ':', '__proto__', 'constructor', '$system'],
  runs: 1000,
  run(expression) {
    for (const ask of [
      () => frame.evaluate(expression).children,
      () => void frame.evaluate('word').assign(expression),
    ]) {
      try {
        const children = ask();
        children?.named?.();
        if (children?.indexed?.count) children.indexed.at(children.indexed.count - 1);
      } catch (error) {
        explain(error);
      }
    }
    assert.deepEqual(memory(), before);
  },
};
