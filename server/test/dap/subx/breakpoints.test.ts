import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { squares } from './programs';

describe('breakpoints in SubX', () => {
  afterEach(closeAll);

  it('moves from a label to its instruction, and refuses data', async () => {
    const debugging = await Debugging.launch(squares);
    const [label, data] = await debugging.breakAt('add-square:', '7/imm32 Total');
    assert.deepEqual([label.verified, label.line, data.verified], [true, debugging.lineOf('55/push-ebp'), false]);
  });

  it('obeys conditions and hit counts, and logs', async () => {
    const debugging = await Debugging.launch(squares);
    await debugging.breakAt(
      { at: '(square', condition: 'n == 2 && *sum > 0' },
      { at: '49/decrement', hitCondition: '3' },
      { at: '01/add-to', logMessage: 'adding {eax}' },
    );
    assert.equal((await debugging.start()).text, '(square *(ebp+8))');
    assert.equal(await debugging.evaluate('*(ebp+8)'), '0x00000002 (2)');
    await debugging.move('continue');
    assert.equal(await debugging.evaluate('ecx'), '0x00000001 (1)');
    assert.equal(debugging.output.console, 'adding 0x00000009 (9)\nadding 0x00000004 (4)\nadding 0x00000001 (1)\n');
  });

  it('stops at a function, a local label and an address inside a line', async () => {
    const debugging = await Debugging.at('(add-square', squares);
    const names = ['add-square', '$square:multiply', 'Total'].map((name) => ({ name }));
    const { breakpoints } = await debugging.send('setFunctionBreakpoints', { breakpoints: names });
    assert.deepEqual(
      breakpoints.map(({ verified }) => verified),
      [true, true, false],
    );
    const [{ instructionPointerReference: instructionReference }] = await debugging.stack();
    await debugging.send('setInstructionBreakpoints', { breakpoints: [{ instructionReference, offset: 5 }] });
    assert.equal((await debugging.move('continue')).reason, 'instruction breakpoint');
    assert.deepEqual(await debugging.walk('continue', 'continue'), ['55/push-ebp', '0f af/multiply %eax 0/r32/eax']);
  });

  it('stops after a write to a global, and backwards at the line that made it', async () => {
    const debugging = await Debugging.at('b9/copy-to-ecx 3', squares);
    await debugging.watch('*Total', { condition: 'new > 9' });
    const { reason, description, text } = await debugging.move('continue');
    assert.deepEqual(
      [reason, description, text],
      ['data breakpoint', '*Total changed from 0x00000009 to 0x0000000d', '5d/pop-to-ebp'],
    );
    await debugging.watch('*Total');
    await debugging.walk('continue', 'next');
    assert.deepEqual(await debugging.walk('reverseContinue'), ['01/add-to *edx 0/r32/eax']);
  });

  it("sees a system call's read of a byte", async () => {
    const debugging = await Debugging.at('b9/copy-to-ecx 3', squares);
    await debugging.watch('byte *(Letters+1)', { accessType: 'read' });
    const { description, text } = await debugging.move('continue');
    assert.deepEqual([description, text], ['byte *(Letters+1) was read', '8b/copy *Total 3/r32/ebx']);
  });

  it('watches a register', async () => {
    const debugging = await Debugging.at('b9/copy-to-ecx 3', squares);
    const { variablesReference } = await debugging.find('Float registers');
    const { dataId } = await debugging.send('dataBreakpointInfo', { variablesReference, name: 'xmm1' });
    await debugging.send('setDataBreakpoints', { breakpoints: [{ dataId }] });
    assert.equal((await debugging.move('continue')).description, 'xmm1 changed from 0.0 to 14.0');
    await debugging.watch('eax');
    assert.deepEqual(await debugging.walk('reverseContinue'), ['8b/copy *(esp+4) 0/r32/eax']);
  });
});
