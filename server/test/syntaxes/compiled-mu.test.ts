import assert from 'node:assert/strict';
import { PRIMITIVES } from '../../src/compiled-mu/primitives';
import { BUILT_IN_TYPES } from '../../src/compiled-mu/types';
import { highlight } from '../support/grammar';

/** Through Mu's grammar, as the editor reaches it. */
async function scopes(text: string) {
  return (await highlight('source.vm-mu', text)).filter((token) => !/ punctuation\./.test(token));
}

const inFunction = async (line: string) => (await scopes(`fn f {\n  ${line}\n}`)).slice(2);

describe('the compiled Mu grammar', () => {
  it('marks a header', async () =>
    assert.deepEqual(await scopes('sig first? all: (array (addr _T) 3), n: node -> _/eax: boolean  # note'), [
      'sig storage.type.function',
      'first? entity.name.function',
      'all variable.parameter',
      'array support.type',
      'addr support.type',
      '_T entity.name.type.parameter',
      '3 constant.numeric',
      'n variable.parameter',
      'node entity.name.type',
      '-> keyword.operator.arrow',
      '_ variable.parameter',
      'eax variable.language.register',
      'boolean support.type',
      '# note comment.line.number-sign',
    ]));

  it("marks a type's fields", async () =>
    assert.deepEqual(await scopes('type node {\n  next: node\n}'), [
      'type storage.type.struct',
      'node entity.name.type',
      'next variable.other.member',
      'node entity.name.type',
    ]));

  it('marks a variable and its initializer', async () =>
    assert.deepEqual(await inFunction('var x/ecx: int <- copy 0x10/limit'), [
      'var storage.type.var',
      'x variable.other.declaration',
      'ecx variable.language.register',
      'int support.type',
      '<- keyword.operator.arrow',
      'copy keyword.other.primitive',
      '0x10 constant.numeric',
      '/limit comment.block.note',
    ]));

  it('tells outputs, the call and inouts apart', async () =>
    assert.deepEqual(await inFunction('x, y <- add-one *x'), [
      'x variable.other',
      'y variable.other',
      '<- keyword.operator.arrow',
      'add-one entity.name.function.call',
      '* keyword.operator.dereference',
      'x variable.other',
    ]));

  it('sees no arrow or comment in a string', async () =>
    assert.deepEqual(await inFunction('put "a <- \\" #", x'), [
      'put entity.name.function.call',
      '" string.quoted.double',
      'a <- string.quoted.double',
      '\\" constant.character.escape',
      '# string.quoted.double',
      '" string.quoted.double',
      'x variable.other',
    ]));

  it('marks labels and jumps', async () =>
    assert.deepEqual(await inFunction('$each: {\n    break-if->= $each\n  }'), [
      '$each entity.name.label',
      'break-if->= keyword.control',
      '$each entity.name.label',
    ]));

  it('recovers after an unclosed function', async () =>
    assert.equal((await scopes('fn f {\nfn g {\n}')).at(-1), 'g entity.name.function'));

  it('knows every primitive and built-in type', async () => {
    for (const name of PRIMITIVES.keys()) assert.match((await inFunction(name))[0], / keyword\./);
    for (const name of BUILT_IN_TYPES.keys())
      assert.equal((await inFunction(`var x: ${name}`))[2], `${name} support.type`);
  });
});
