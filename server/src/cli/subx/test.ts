import { existsSync } from 'node:fs';
import { withRealHost } from '../../host/subx/real-host';
import { similarNames } from '../../source/suggest';
import { TestRunner } from '../../subx/run/test-runner';
import type { ProgramSymbol } from '../../subx/translate/source-map';
import { translateForTests } from '../../subx/translate/translate';
import { WrongCall } from '../failure';
import type { OutputFormat } from '../output';
import { TestReport } from '../test-report';
import { refusingBadExecutable } from './run';
import { buildOrRefuse } from './sources';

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

function testNamed(name: string, tests: readonly ProgramSymbol[]): ProgramSymbol {
  const test = tests.find((each) => each.name === name);
  if (test) return test;
  const near = similarNames(
    name,
    tests.map((each) => each.name),
  ).at(0);
  throw new WrongCall(`no test is named '${name}'${near ? `; did you mean '${near}'?` : ''}`);
}
