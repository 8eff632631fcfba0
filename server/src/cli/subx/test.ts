import { existsSync } from 'node:fs';
import { withRealHost } from '../../host/subx/real-host';
import { TestRunner } from '../../subx/run/test-runner';
import { translateForTests } from '../../subx/translate/translate';
import type { OutputFormat } from '../output';
import { TestReport } from '../test-report';
import { refusingBadExecutable } from './run';
import { buildOrRefuse } from './sources';
import { testNamed } from './test-named';

/** `operands` are `FILE... [NAME]`. Gives the exit status. */
export function runTests(operands: readonly string[], format: OutputFormat): number {
  const name = operands.length > 1 ? operands.slice(-1).find(isTestName) : undefined;
  const paths = name === undefined ? operands : operands.slice(0, -1);
  const image = buildOrRefuse(paths, translateForTests);
  const tests = name === undefined ? image.map.tests : [testNamed(name, image.map.tests)];
  return refusingBadExecutable(paths[0], () => {
    const runner = new TestRunner(image);
    const report = new TestReport(format, tests.length);
    for (const test of tests) {
      report.starting(test.name);
      report.add(withRealHost(process.cwd(), (host) => runner.run(test, host)));
    }
    return report.finish();
  });
}

function isTestName(operand: string): boolean {
  return !/\.subx$/i.test(operand) && (operand.startsWith('test-') || !existsSync(operand));
}
