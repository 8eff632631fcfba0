import assert from 'node:assert/strict';
import { highlight } from '../support/grammar';

async function assertScopes(text: string, expected: string[]) {
  const tokens = await highlight('source.vm-mu', text);
  assert.deepEqual(
    tokens.filter((token) => !/ punctuation\./.test(token)),
    expected,
  );
}

describe('the Mu grammar', () => {
  it('marks a header', () =>
    assertScopes('def! first-of l:&:list:_elem -> found?:bool [  # note', [
      'def! storage.type.function',
      'first-of entity.name.function',
      'l variable.parameter',
      '& storage.modifier',
      'list entity.name.type',
      '_elem entity.name.type.parameter',
      '-> keyword.operator.arrow',
      'found? variable.parameter',
      'bool support.type.primitive',
      'note comment.line.number-sign',
    ]));

  it('tells products, the operation and ingredients apart', () =>
    assertScopes('  q:num, _ <- divide-with-remainder *x, -3.5/step', [
      'q variable.other',
      'num support.type.primitive',
      '_ variable.language',
      '<- keyword.operator.assignment',
      'divide-with-remainder entity.name.function.call',
      '* keyword.operator.lookup',
      'x variable.other',
      '-3.5 constant.numeric',
      'step entity.other.attribute-name',
    ]));

  it('marks control flow, labels and waypoints', () =>
    assertScopes('  {\n  +again\n  loop-if more?, +again\n  <on-exit>\n  }\n  break-even', [
      '+again entity.name.label',
      'loop-if keyword.control',
      'more? variable.other',
      '+again entity.name.label',
      '<on-exit> entity.name.tag.waypoint',
      'break-even entity.name.function.call',
    ]));

  it('marks fields and types given as ingredients', () =>
    assertScopes('  get p, x:offset\n  new {(list num): type}\n  new cell:type', [
      'get entity.name.function.call',
      'p variable.other',
      'x variable.other.property',
      'offset storage.modifier',
      'new entity.name.function.call',
      'list entity.name.type',
      'num support.type.primitive',
      'type storage.modifier',
      'new entity.name.function.call',
      'cell entity.name.type',
      'type storage.modifier',
    ]));

  it('keeps nested brackets, arrows, escapes and # inside a text', () =>
    assertScopes('  $print [a <- [b] # \\] c], x', [
      '$print entity.name.function.call',
      'a <- string.quoted.other',
      'b string.quoted.other',
      '# string.quoted.other',
      '\\] constant.character.escape',
      'c string.quoted.other',
      'x variable.other',
    ]));

  it('ignores a bracket in a comment of a text that holds code', () =>
    assertScopes('  reload [\n    # ]\n  ]\n  return', [
      'reload entity.name.function.call',
      '# ] string.quoted.other',
      'return keyword.control',
    ]));

  it('reads code in a run block and a picture in a screen check', () =>
    assertScopes('scenario s [\n  run [\n    draw\n  ]\n  screen-should-contain [\n    .[a] #.\n  ]\n  f\n]', [
      'scenario storage.type.scenario',
      's entity.name.function.scenario',
      'run keyword.other.scenario',
      'draw entity.name.function.call',
      'screen-should-contain keyword.other.scenario',
      '[a] # string.unquoted.screen',
      'f entity.name.function.call',
    ]));

  it('ends an unclosed container at the next form', () =>
    assertScopes('container box:_t [\n  item:_t\ntype id = num\nafter <setup> [', [
      'container storage.type.container',
      'box entity.name.type',
      '_t entity.name.type.parameter',
      'item variable.other.property',
      '_t entity.name.type.parameter',
      'type storage.type.abbreviation',
      'id entity.name.type',
      '= keyword.operator.assignment',
      'num support.type.primitive',
      'after storage.type.fragment',
      '<setup> entity.name.tag.waypoint',
    ]));
});
