import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { bundlePath } from '../../../src/host/installation';
import { heapPrograms } from '../../support/heap-programs';
import { closeAll, Debugging } from '../support';
import { breakOn, memoryOf } from './support';

/** Launches a program in a session that is already open, which is much quicker than starting an adapter. */
async function relaunch(d: Debugging, text: string) {
  d.files['main.mu'] = text;
  writeFileSync(d.program, text);
  await d.breakAt();
  await breakOn(d);
  d.output.stdout = '';
  await d.move('launch', { program: d.program, stopOnEntry: true, stepIntoLibrary: true });
}

async function session() {
  const d = new Debugging({ 'main.mu': '' });
  await d.initialize();
  await d.send('configurationDone');
  return d;
}

async function stateOf(d: Debugging) {
  const stack = (await d.stack()).map(({ name, line }) => `${name}:${line}`);
  return { stack, memory: await memoryOf(d), heap: await d.values('Heap'), free: await d.values('Free lists') };
}

describe('debugging Mu: properties', () => {
  afterEach(closeAll);

  it('N steps back give the same memory as stopping N steps earlier', async () => {
    const d = await session();
    const steps = fc.array(fc.constantFrom('next', 'stepIn'), { minLength: 3, maxLength: 8 });
    const property = fc.asyncProperty(
      heapPrograms(40),
      fc.integer({ min: 1, max: 30 }),
      steps,
      async (text, round, walk) => {
        await relaunch(d, text);
        await d.breakAt({ at: 'subtract round', hitCondition: String(round) });
        await d.move('continue');
        const states = [];
        for (const command of walk) {
          states.push(await stateOf(d));
          await d.move(command);
        }
        for (const earlier of states.toReversed()) {
          await d.move('stepBack');
          assert.deepEqual(await stateOf(d), earlier);
        }
        await d.breakAt({ at: 'subtract round', condition: `round == ${41 - round}` }, '$print words');
        await d.move('continue');
        await d.move('reverseContinue');
        assert.deepEqual(await stateOf(d), states[0]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 10, endOnFailure: true });
  });

  it('a debugged run ends exactly as a plain one does', async () => {
    const d = await session();
    const motions = fc.array(fc.constantFrom('next', 'stepIn', 'continue', 'stepBack', 'reverseContinue'), {
      minLength: 10,
      maxLength: 20,
    });
    const property = fc.asyncProperty(heapPrograms(30), motions, async (text, walk) => {
      await relaunch(d, text);
      await d.breakAt('subtract round');
      await breakOn(d, 'any release of node');
      for (const command of walk) await d.move(command);
      await d.breakAt();
      await breakOn(d);
      assert.equal((await d.move('continue')).reason, 'terminated');
      const plain = spawnSync(process.execPath, [bundlePath('mu'), d.program], { encoding: 'utf8' });
      assert.deepEqual([d.output.stdout, d.exitCode], [plain.stdout, 0]);
    });
    await fc.assert(property, { seed: 4, numRuns: 8, endOnFailure: true });
  });
});
