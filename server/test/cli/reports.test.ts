import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { reportCheck } from '../../src/cli/print-diagnostics';
import { Progress } from '../../src/cli/progress';
import { TestReport } from '../../src/cli/test-report';
import type { Diagnostic } from '../../src/source/diagnostic';
import { SourceFile } from '../../src/source/source-file';

const place = { file: new SourceFile(resolve('pets.mu'), '\n😀 cat'), start: 4, end: 7 };
const error: Diagnostic = { severity: 'error', code: 'oops', message: 'wrong', place };
const warning: Diagnostic = { ...error, severity: 'warning' };

function capture(isTTY = false) {
  const stream = { isTTY, text: '', write: (text: string) => (stream.text += text) };
  return stream;
}

describe("a check's report", () => {
  it('is a JSON row for each diagnostic, and fails only for an error', () => {
    const out = capture();
    assert.equal(reportCheck([warning], 'json', out), 0);
    const row = { file: 'pets.mu', line: 2, column: 3, severity: 'warning', code: 'oops', message: 'wrong' };
    assert.equal(out.text, `${JSON.stringify(row)}\n`);
    assert.equal(reportCheck([warning, error], 'json', capture()), 1);
  });

  it('cuts a flood short without losing its error', () => {
    const out = capture();
    reportCheck([...Array(150).fill(warning), error], 'text', out);
    assert.match(out.text, /^pets\.mu:2:3: error.*\.\.\. and 51 more\n1 error, 150 warnings\n$/s);
  });
});

describe('a test report', () => {
  function report(format: 'text' | 'json', terminal = capture()) {
    const out = capture();
    const tests = new TestReport(format, 3, out, new Progress(terminal));
    for (const [name, status] of Object.entries({ a: 'passed', b: 'failed', c: 'skipped' } as const)) {
      tests.starting(name);
      const problems = { passed: [], failed: [{ message: 'no', place }], skipped: [{ message: 'pending' }] }[status];
      tests.add({ name, place, status, problems, output: status === 'failed' ? 'seen\n' : '' });
    }
    return { status: tests.finish(), lines: out.text.split('\n') };
  }

  it('shows people what did not pass, and a tally', () => {
    assert.deepEqual(report('text'), {
      status: 1,
      lines: [
        'failed b (pets.mu:2:3)',
        '  > seen',
        'pets.mu:2:3: error[test-failed]: no',
        '    2 | 😀 cat',
        '      |    ^^^',
        '',
        'skipped c (pets.mu:2:3): pending',
        '1 passed, 1 failed, 1 skipped',
        '',
      ],
    });
  });

  it('gives a JSON row for each test and nothing else', () => {
    const { lines } = report('json');
    assert.equal(lines.length, 4);
    const row = { file: 'pets.mu', line: 2, name: 'b', status: 'failed', message: 'pets.mu:2:3: no', output: 'seen\n' };
    assert.deepEqual(JSON.parse(lines[1]), row);
  });

  it('shows progress only on a terminal, and leaves none behind', () => {
    const [terminal, pipe, { TERM = '' }] = [capture(true), capture(), process.env];
    process.env.TERM = 'xterm';
    for (const stream of [terminal, pipe]) report('json', stream);
    process.env.TERM = TERM;
    assert.ok(terminal.text.includes('[======              ] 1/3 b') && terminal.text.endsWith('\r\x1b[K'));
    assert.equal(pipe.text, '');
  });
});
