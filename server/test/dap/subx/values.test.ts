import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { squares } from './programs';

describe('looking at a stopped SubX program', () => {
  let debugging: Debugging;
  before(async () => (debugging = await Debugging.at('01/add-to', squares)));
  after(closeAll);

  it('shows registers, with what each seems to be', async () => {
    const { eax, edx, esp, eip } = await debugging.values('Registers');
    assert.deepEqual(
      [eax, edx, esp, eip].map((text) => text.replace(/^0x[\da-f]{8} /, '')),
      ['(9)', '(Total)', '(stack)', '(add-square+0x1c)'],
    );
    assert.deepEqual(await debugging.values('Flags'), { CF: '0', ZF: '0', SF: '1', OF: '0' });
    assert.equal((await debugging.values('Float registers')).xmm7, '0.0');
  });

  it('names arguments from the header comment, and stack words as the function would', async () => {
    assert.deepEqual(await debugging.values('Arguments'), {
      n: '0x00000003 (3)',
      sum: await debugging.evaluate('Total'),
    });
    assert.equal((await debugging.find('Arguments', 'sum')).type, '(addr int)');
    const stack = await debugging.values('Stack');
    assert.deepEqual(Object.keys(stack), ['*ebp', '*(ebp+4)', '*(ebp+8)', '*(ebp+0xc)']);
    assert.match(stack['*(ebp+4)'], /\(Entry\+0x11\)$/);
  });

  it('shows globals by their size, and follows addresses', async () => {
    assert.deepEqual(await debugging.values('Globals'), {
      Total: '0x00000000 (0)',
      Greeting: '0x00000003 (3)',
      Letters: '"hi\\n"',
      Pair: '8 bytes',
      Small: "0x41 ('A')",
    });
    assert.deepEqual(await debugging.values('Globals', 'Pair', '+4'), { '+0': '0x00000000 (0)' });
    assert.equal((await debugging.find('Globals', 'Letters', '+2')).evaluateName, 'byte *(Letters+2)');
    assert.match(await debugging.evaluate('Greeting'), /\(Greeting "hi\\n"\)$/);
  });

  for (const [expression, expected] of Object.entries({
    eax: '0x00000009 (9)',
    '%eax': '0x00000009 (9)',
    al: "0x09 ('\\t')",
    '*(ebp+8)': '0x00000003 (3)',
    '*(Pair+ebx<<2)': '0x00000007 (7)',
    '*(ebp+0xc) == Total': '1',
    '**(Pair+4)': '0x00000000 (0)',
    'eax-10': '0xfffffff9 (-7)',
    'add-square-Entry > 0 && !ZF': '1',
    '1 + n * 2 << 1': '0x0000000d (13)',
    "byte *Letters == 'h'": '1',
    'xmm0 + 0.1': '0.1',
    'float *Pair': '1.0e-44',
    '0 && *0': '0',
  })) {
    it(`evaluates ${expression}`, async () => assert.equal(await debugging.evaluate(expression), expected));
  }

  for (const [expression, message] of Object.entries({
    '*0': 'There is no memory at 0x00000000.',
    'add-sqare': "'add-sqare' is not a register, an argument or a label. Did you mean 'add-square'?",
    '*(ebp+': 'Expected a register, a label or a number at the end.',
    '(square 3)': "Expected ')' at '3', in column 9.",
    '1/0': 'Division by zero.',
    '*xmm0': "'*' cannot take a float.",
    '123456789': '123456789 does not fit in 32 bits.',
  })) {
    it(`refuses ${expression}`, () => assert.rejects(debugging.evaluate(expression), { message }));
  }

  it('reads memory up to a gap', async () => {
    const { memoryReference } = await debugging.find('Globals', 'Letters');
    const read = (offset, count) => debugging.send('readMemory', { memoryReference, offset, count });
    assert.equal(Buffer.from((await read(-4, 7)).data, 'base64').toString(), '\x03\0\0\0hi\n');
    const { data, unreadableBytes } = await read(0, 0x1000);
    assert.equal(Buffer.from(data, 'base64').length, 0x1000 - (memoryReference % 0x1000));
    assert.equal(unreadableBytes, memoryReference % 0x1000);
  });

  it('disassembles both ways, with labels and lines, padded before the code', async () => {
    const memoryReference = (await debugging.stack())[0].instructionPointerReference;
    const around = async (instructionOffset, instructionCount) =>
      (await debugging.send('disassemble', { memoryReference, instructionOffset, instructionCount })).instructions;
    const near = await around(-6, 7);
    assert.deepEqual(
      near.map(({ instruction }) => instruction),
      [
        'push ebp',
        'mov ebp, esp',
        'push dword [ebp+0x8]',
        'call square',
        'add esp, 0x4',
        'mov edx, [ebp+0xc]',
        'add [edx], eax',
      ],
    );
    const [{ symbol, line, instructionBytes }] = near;
    assert.deepEqual([symbol, line, instructionBytes], ['add-square', debugging.lineOf('55/push-ebp'), '55']);
    const far = await around(-100, 200);
    assert.deepEqual([far.length, far[100].address, far[0].presentationHint], [200, memoryReference, 'invalid']);
    assert.ok(far.slice(1).every(({ address }, index) => Number(address) > Number(far[index].address)));
  });
});

describe('frames and changes in SubX', () => {
  afterEach(closeAll);

  it("evaluates in a caller's frame", async () => {
    const debugging = await Debugging.at('0f af/multiply', squares);
    assert.deepEqual(await debugging.values('Arguments'), { 'argument-1': '0x00000003 (3)' });
    const { id: frameId } = (await debugging.stack())[1];
    const inCaller = async (expression) => (await debugging.send('evaluate', { expression, frameId })).result;
    assert.equal(await inCaller('*esp + *(ebp+8) + n'), '0x00000009 (9)');
    await assert.rejects(inCaller('eax'), { message: 'eax is known only in the innermost frame.' });
  });

  it('sets registers, flags and memory, and keeps the changes in a replay', async () => {
    const debugging = await Debugging.at('75/jump', squares);
    const set = async (scope, name, value) => {
      const { variablesReference } = await debugging.find(scope);
      return (await debugging.send('setVariable', { variablesReference, name, value })).value;
    };
    assert.equal(await set('Flags', 'ZF', '1'), '1');
    assert.equal(await set('Globals', 'Total', '0x0000002a (9)'), '0x0000002a (42)');
    assert.equal(await set('Float registers', 'xmm0', '10'), '10.0');
    await assert.rejects(set('Globals', 'Small', '100'), { message: "'100' does not fit in a byte." });
    await debugging.send('setExpression', { expression: 'byte *Letters', value: "'H'" });
    const { memoryReference } = await debugging.find('Globals', 'Letters');
    await debugging.send('writeMemory', { memoryReference, offset: 1, data: btoa('o') });
    await assert.rejects(debugging.send('writeMemory', { memoryReference: '0x9000080', data: btoa('o') }), {
      message: 'Memory at 0x09000080 cannot be written.',
    });
    assert.equal((await debugging.move('reverseContinue')).reason, 'entry');
    assert.equal(await debugging.evaluate('*Total'), '0x00000000 (0)');
    await debugging.move('continue');
    assert.deepEqual([debugging.output.stdout, debugging.exitCode], ['Ho\n', 42]);
  });
});
