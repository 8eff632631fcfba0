import assert from 'node:assert/strict';
import fc from 'fast-check';
import { closeAll, Debugging } from '../support';
import { files, squares } from './programs';

const INSTRUCTION = { granularity: 'instruction' };

describe('stepping through SubX', () => {
  afterEach(closeAll);

  it('stops on entry, and steps over, into and out of calls by line', async () => {
    const debugging = await Debugging.launch(squares, { stopOnEntry: true });
    const { reason, name, text } = await debugging.start();
    assert.deepEqual([reason, name, text], ['entry', 'Entry', 'b9/copy-to-ecx 3/imm32']);
    assert.deepEqual(await debugging.walk('next', 'next', 'next', 'next', 'stepIn', 'next', 'stepOut'), [
      '(add-square %ecx Total)',
      '49/decrement-ecx',
      '75/jump-if-!= loop/disp8',
      '(add-square %ecx Total)',
      '55/push-ebp',
      '89/copy %ebp 4/r32/esp',
      '49/decrement-ecx',
    ]);
  });

  it("takes a call's line one instruction at a time, both ways", async () => {
    const debugging = await Debugging.at('(square', squares);
    const visit = async (command) => {
      const { name } = await debugging.move(command, INSTRUCTION);
      return `${name} ${(await debugging.stack())[0].instructionPointerReference - start}`;
    };
    const start = Number((await debugging.stack())[0].instructionPointerReference);
    assert.equal(await visit('stepIn'), 'add-square 7');
    assert.equal(await visit('next'), 'add-square 12');
    assert.equal(await visit('stepBack'), 'add-square 7');
    assert.equal(await visit('stepBack'), 'add-square 0');
    assert.equal(await visit('stepBack'), 'add-square -2');
  });

  it('names frames by function, each at its own line', async () => {
    const debugging = await Debugging.at('0f af/multiply', squares);
    assert.deepEqual(
      (await debugging.stack()).map(({ name, line }) => [name, line]),
      [
        ['square', debugging.lineOf('0f af/multiply')],
        ['add-square', debugging.lineOf('(square')],
        ['Entry', debugging.lineOf('(add-square')],
      ],
    );
  });

  it('goes back over a call, and back to a breakpoint, without printing twice', async () => {
    const debugging = await Debugging.at('8b/copy *Total', squares);
    await debugging.breakAt('49/decrement-ecx');
    assert.equal((await debugging.move('reverseContinue')).reason, 'breakpoint');
    assert.equal(await debugging.evaluate('ecx'), '0x00000001 (1)');
    await debugging.breakAt();
    assert.deepEqual(await debugging.walk('stepBack'), ['(add-square %ecx Total)']);
    assert.equal(await debugging.evaluate('*Total'), '0x0000000d (13)');
    assert.deepEqual(await debugging.walk('continue'), ['terminated']);
    assert.deepEqual([debugging.output.stdout, debugging.exitCode], ['hi\n', 14]);
  });

  it('retraces any steps exactly', async () => {
    const debugging = await Debugging.launch(squares, { stopOnEntry: true });
    await debugging.start();
    const state = async () => {
      const stack = (await debugging.stack()).map(({ instructionPointerReference }) => instructionPointerReference);
      const scopes = ['Registers', 'Flags', 'Stack', 'Globals'];
      return [stack, await Promise.all(scopes.map((scope) => debugging.values(scope)))];
    };
    const steps = fc.array(fc.constantFrom('stepIn', 'stepIn', 'stepIn', 'next'), { minLength: 6, maxLength: 14 });
    const property = fc.asyncProperty(steps, fc.constantFrom('line', 'instruction'), async (commands, granularity) => {
      const history = [];
      for (const command of commands) {
        history.push(await state());
        await debugging.move(command, { granularity });
      }
      for (const earlier of history.reverse()) {
        await debugging.move('stepBack', { granularity });
        assert.deepEqual(await state(), earlier);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 6, endOnFailure: true });
  });

  it('pauses an endless loop, and steps back from there', async () => {
    const debugging = await Debugging.at(
      '40/increment',
      files(`
        == code 0x09000000
        Entry:
          {
            40/increment-eax
            eb/jump loop/disp8
          }
        == data 0x0a000000
      `),
    );
    await debugging.breakAt({ at: '40/increment', condition: 'eax == 0x20000' });
    await debugging.move('continue');
    await debugging.breakAt();
    await debugging.send('continue', { threadId: 1 });
    assert.equal((await debugging.move('pause')).reason, 'pause');
    const count = parseInt(await debugging.evaluate('eax'));
    await debugging.walk('stepBack', 'stepBack');
    assert.equal(parseInt(await debugging.evaluate('eax')), count - 1);
  });
});
