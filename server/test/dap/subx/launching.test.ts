import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { files } from './programs';

const program = (code: string) =>
  files(`== code 0x09000000\n${code}\n== data 0x0a000000\nNum-test-failures:\n0/imm32\nBuffer:\n0/imm32\n`);

const withTests = program(`
test-good:
  c3/return  # good
test-bad:
  (fail "too small")
  c3/return
fail:
  8b/copy *(esp+4) 1/r32/ecx
  8b/copy *ecx 2/r32/edx
  81 0/subop/add %ecx 4/imm32
  b8/copy-to-eax 4/imm32/write
  bb/copy-to-ebx 2/imm32/stderr
  cd/syscall 0x80/imm8
  ff 0/subop/increment *Num-test-failures
  c3/return`);

describe('launching SubX', () => {
  afterEach(closeAll);

  it('refuses a program with an error, and a test that it lacks', async () => {
    await assert.rejects(Debugging.launch(program('Entry:\n(missing)')), /main\.subx:3:2: .*missing/);
    await assert.rejects(Debugging.launch(withTests, { test: 'test-god' }), {
      message: "no test is named 'test-god'; did you mean 'test-good'?",
    });
  });

  it('debugs one test to its verdict', async () => {
    const debugging = await Debugging.at('# good', withTests, { test: 'test-good' });
    assert.equal((await debugging.move('next', { granularity: 'instruction' })).reason, 'terminated');
    assert.deepEqual([debugging.exitCode, debugging.output.console], [0, 'test-good passed.\n']);
  });

  it('stops at a failed check, with its message', async () => {
    const debugging = await Debugging.launch(withTests, { test: 'test-bad' });
    const { reason, description, text } = await debugging.start();
    assert.deepEqual(
      [reason, description, text],
      ['exception', 'too small', 'ff 0/subop/increment *Num-test-failures'],
    );
    assert.deepEqual(await debugging.walk('continue'), ['terminated']);
    assert.deepEqual([debugging.exitCode, debugging.output.stderr], [1, 'too smalltest-bad failed.\n']);
  });

  it('stops at a fault, from where a step back and a change let it go on', async () => {
    const debugging = await Debugging.launch(
      program('Entry:\nb9/copy-to-ecx 0/imm32\n40/increment-eax\n8b/copy *ecx 3/r32\ncd/syscall 0x80/imm8'),
    );
    const { reason, description, text } = await debugging.start();
    assert.deepEqual([reason, text], ['exception', '8b/copy *ecx 3/r32']);
    assert.match(description, /^tried to read unmapped memory at address 0x00000000\nthis looks like a null pointer/);
    assert.deepEqual(await debugging.walk('stepBack'), ['40/increment-eax']);
    await debugging.send('setExpression', { expression: 'ecx', value: 'Buffer' });
    assert.deepEqual([await debugging.walk('continue'), debugging.exitCode], [['terminated'], 0]);
  });

  it('blames the return that led nowhere', async () => {
    const debugging = await Debugging.launch(program('Entry:\n(leaky)\nleaky:\n50/push-eax\nc3/return'));
    assert.equal((await debugging.start()).text, 'c3/return');
    assert.deepEqual(
      (await debugging.stack()).map(({ name }) => name),
      ['leaky', 'Entry'],
    );
  });

  it('shows the innermost frames of an overflowed stack', async () => {
    const debugging = await Debugging.launch(program('Entry:\n(Entry)'));
    assert.match((await debugging.start()).description, /^the stack overflowed/);
    const stack = await debugging.stack();
    assert.match(`${stack.length} ${stack.at(-1).name}`, /^1001 … 4,193,\d\d\d more$/);
  });

  it('gives arguments, and the same input again after a change in the past', async () => {
    const reader = program(`Entry:
      b8/copy-to-eax 3/imm32/read
      b9/copy-to-ecx Buffer/imm32
      ba/copy-to-edx 4/imm32
      cd/syscall 0x80/imm8
      f4/halt`);
    const launch = { args: ['first'], stdin: 'input.txt' };
    const debugging = await Debugging.at('f4/halt', { ...reader, 'input.txt': 'abcdefgh' }, launch);
    assert.match((await debugging.values('Stack'))['*(esp+8)'], /\("first"\)$/);
    assert.equal((await debugging.values('Globals')).Buffer, '0x64636261 (1684234849)');
    await debugging.move('stepBack');
    await debugging.send('setExpression', { expression: 'edx', value: '1' });
    await debugging.move('next');
    assert.equal((await debugging.values('Globals')).Buffer, '0x00000061 (97)');
  });

  it('finds no input where the editor has no terminal', async () => {
    const debugging = await Debugging.at(
      'f4/halt',
      program('Entry:\nb8/copy 3/imm32/read\nb9/copy Buffer/imm32\n42/increment-edx\ncd/syscall 0x80/imm8\nf4/halt'),
    );
    assert.equal(await debugging.evaluate('eax'), '0x00000000 (0)');
  });
});
