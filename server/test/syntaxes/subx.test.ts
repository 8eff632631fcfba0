import assert from 'node:assert/strict';
import { highlight } from '../support/grammar';

const tokens = (text: string) => highlight('source.subx', text);
const named = async (text: string) => (await tokens(text)).filter((token) => !token.includes(' punctuation.'));

describe("SubX's grammar", () => {
  it('tells the levels of comment apart', async () => {
    assert.deepEqual(await tokens('# - part\n# plain\n# . step\n# . . detail\n#? c3/return'), [
      '# - part comment.line.number-sign.heading',
      '# plain comment.line.number-sign',
      '# . step comment.line.number-sign.step',
      '# . . detail comment.line.number-sign.substep',
      '#? c3/return comment.line.number-sign.disabled',
    ]);
  });

  it('tells the kinds of label apart', async () => {
    const labels = await named('Entry:\ndraw:\n_inner:\n$draw:end:\ntest-draw:\n== data\ncount:\n== code\nagain:');
    assert.deepEqual(labels, [
      'Entry entity.name.function.entry',
      'draw entity.name.function',
      '_inner entity.name.function.minor',
      '$draw:end entity.name.label',
      'test-draw entity.name.type.test',
      '== keyword.control.segment',
      'data entity.name.namespace.segment',
      'count variable.other.constant.global',
      '== keyword.control.segment',
      'code entity.name.namespace.segment',
      'again entity.name.function',
    ]);
  });

  it('splits an instruction into opcode, operand, arguments and metadata', async () => {
    assert.deepEqual(await named('0f af/multiply *(ebp+8) . 1/r32/ecx'), [
      '0f af keyword.other.opcode',
      'multiply keyword.control.operation',
      '* keyword.operator.operand',
      'ebp variable.language.register',
      '+ keyword.operator.arithmetic',
      '8 constant.numeric.hex',
      '. comment.filler',
      '1 constant.numeric.hex',
      'r32 support.type.argument',
      'ecx variable.other.metadata',
    ]);
  });

  it("finds no comment in a call's string", async () => {
    assert.deepEqual(await named('(write Stdout "# \\n")'), [
      'write entity.name.function.call',
      'Stdout variable.other.constant.global',
      '" string.quoted.double',
      '# string.quoted.double',
      '\\n constant.character.escape',
      '" string.quoted.double',
    ]);
  });

  it('ends an unclosed string or operand with its line', async () => {
    for (const line of ['68 "open', '8b *(eax']) {
      assert.equal((await tokens(`${line}\nc3`)).at(-1), 'c3 keyword.other.opcode');
    }
  });
});
