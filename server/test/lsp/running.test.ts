import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { CancellationTokenSource } from 'vscode-languageserver';
import { closeAll, Editing, eventually } from './support';

const files = {
  'main.mu': `
    def twice n:num -> result:num [
      local-scope
      load-inputs
      return-unless n, 0
      result <- add n, n
    ]
    def unused [
      $print [never]
    ]
    scenario doubles [
      1:num/raw <- twice 2
      $print [printed]
      stash [stashed]
      memory-should-contain [
        1 <- 4
      ]
    ]
    scenario spins [
      +again
      jump +again
    ]`,
  '020layer.cc': `
    :(scenario stores)
    def main [
      1:num <- copy 3
    ]
    +mem: storing 3 in location 1`,
};

function run(e: Editing, name: string, { command = 'mu.run', file = 'main.mu', token = [] as unknown[] } = {}) {
  return e.request('workspace/executeCommand', { command, arguments: [{ uri: e.uri(file), name }] }, ...token);
}

const isAlive = (pid: number) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

describe('The language server, running scenarios', () => {
  afterEach(closeAll);

  it('offers lenses on scenarios, and only Run in a C++ layer', async () => {
    const e = await Editing.start(files);
    const titles = async (name: string) => (await e.ask('codeLens', name)).map(({ command }) => command.title).join();
    assert.deepEqual(
      [await titles('main.mu'), await titles('020layer.cc')],
      ['Run,Debug,Trace,Run,Debug,Trace', 'Run'],
    );
    assert.equal((await run(e, 'stores', { file: '020layer.cc' })).status, 'passed');
  });

  it('runs the unsaved text, and puts a failure on its line', async () => {
    const e = await Editing.start(files);
    const { status, output } = await run(e, 'doubles');
    assert.deepEqual([status, output], ['passed', 'printed\napp: stashed\n']);
    e.replace('main.mu', ['add n, n', 'add n, 1']);
    const [{ location, comparison }] = (await run(e, 'doubles')).problems;
    assert.deepEqual([e.show(location), comparison], ['main.mu:15:5 1 <- 4', { expected: '1 <- 4', actual: '1 <- 3' }]);
    await e.expectProblems('main.mu', 'main.mu:15:5 1 <- 4');
  });

  it('measures coverage, and gives a trace that links to the source', async () => {
    const e = await Editing.start(files);
    await e.request('mu/runTests', {
      runId: 1,
      tests: [{ uri: e.uri('main.mu'), name: 'doubles' }],
      record: 'coverage',
    });
    const [{ lines }] = (await e.hears('mu/testEnded')).report.coverage;
    assert.deepEqual(Object.fromEntries(lines), { 1: 1, 2: 1, 3: 1, 4: 1, 7: 0 });
    e.answers['window/showDocument'] = () => ({ success: true });
    const { trace } = await run(e, 'doubles', { command: 'mu.trace' });
    assert.match(trace.text, /^run: 1:num\/raw <- twice 2 {2}# main\.mu:11$.*^ {2}run: .* <- add .*# main\.mu:5$/ms);
    assert.ok(trace.links.some(({ target }) => e.show(target) === 'main.mu:5:3 result <- add n, n'));
  });

  it('stops an endless scenario at its limit, and answers hovers meanwhile', async () => {
    const e = await Editing.start(files, { initializationOptions: { settings: { testTimeLimit: 1 } } });
    let hasEnded = false;
    const running = run(e, 'spins').finally(() => (hasEnded = true));
    await eventually(() => assert.equal(e.workers().length, 1));
    assert.ok((await e.askAt('hover', 'main.mu', 'tw$0ice')) && !hasEnded);
    const [{ message, location }] = (await running).problems;
    assert.match(`${e.show(location)}: ${message}`, /^main\.mu:(19|20):3 .*stopped here after 1 second/);
  });

  it('cancels a run, and replaces a worker that dies', async () => {
    const e = await Editing.start(files);
    const cancellation = new CancellationTokenSource();
    const cancelled = run(e, 'spins', { token: [cancellation.token] });
    await eventually(() => assert.equal(e.workers().length, 1));
    cancellation.cancel();
    await assert.rejects(cancelled, { code: -32800 });
    await eventually(() => assert.deepEqual(e.workers(), []));

    const doomed = run(e, 'spins');
    process.kill(await eventually(() => e.workers()[0] ?? assert.fail()), 'SIGKILL');
    assert.match((await doomed).problems[0].message, /^The test worker died/);
    assert.equal((await run(e, 'doubles')).status, 'passed');
  });

  it('leaves no worker behind when the server is killed', async () => {
    const e = await Editing.start(files);
    await run(e, 'doubles');
    run(e, 'spins').catch(() => undefined);
    const [worker] = e.workers();
    await e.askAt('hover', 'main.mu', 'tw$0ice');
    e.client.server.kill('SIGKILL');
    await eventually(() => assert.ok(!isAlive(worker)));
  });

  it("gives an editor with no terminal a command line in which a file's name stays a name", async () => {
    const name = "it's `a` ${b}.mu";
    const e = await Editing.start({ [name]: 'def main [\n]\n' });
    await e.request('workspace/executeCommand', { command: 'mu.run', arguments: [{ uri: e.uri(name) }] });
    const [, words] = (await e.hears('window/showMessage')).message.split('Run this in a terminal: mu ');
    assert.equal(execSync(`printf '%s|' ${words}`, { encoding: 'utf8' }), `--edition|2017|${e.path(name)}|`);
  });

  it('runs nothing in a workspace that is not trusted', async () => {
    const e = await Editing.start(files, { initializationOptions: { trusted: false } });
    await assert.rejects(run(e, 'doubles'), /not trusted/);
    assert.deepEqual(e.workers(), []);
  });
});
