import { Location, type TestItem, TestMessage, TestMessageStackFrame, type TestRun } from 'vscode';
import type { ReportedProblem, TestReport } from '../../../server/src/lsp/messages';
import type { Server } from '../server';

type Converter = Server['convert'];

const VERDICTS = {
  passed: '\x1b[32mpassed\x1b[0m',
  failed: '\x1b[31mfailed\x1b[0m',
  errored: '\x1b[31mbroke\x1b[0m',
  skipped: '\x1b[33mskipped\x1b[0m',
} as const;

export function showReport(run: TestRun, item: TestItem, report: TestReport, convert: Converter): void {
  const { status, name, problems, output, milliseconds } = report;
  const details = [output.replace(/\n$/, ''), ...problems.map(({ message }) => message)].filter(Boolean);
  const lines = details.flatMap((text) => text.split(/\r?\n/)).map((line) => `  ${withoutControls(line)}`);
  run.appendOutput([`${VERDICTS[status]} ${withoutControls(name)}`, ...lines, ''].join('\r\n'), undefined, item);

  if (status === 'passed') run.passed(item, milliseconds);
  else if (status === 'skipped') run.skipped(item);
  else
    run[status](
      item,
      problems.map((problem) => toMessage(problem, item, convert)),
      milliseconds,
    );
}

function toMessage(
  { message, location, comparison, stack }: ReportedProblem,
  item: TestItem,
  convert: Converter,
): TestMessage {
  const result = comparison
    ? TestMessage.diff(message, comparison.expected, comparison.actual)
    : new TestMessage(message);
  result.location = location
    ? convert.asLocation(location)
    : item.uri && item.range && new Location(item.uri, item.range.start);
  result.stackTrace = stack?.map(({ name, location }) => {
    const frame = location && convert.asLocation(location);
    return new TestMessageStackFrame(name, frame?.uri, frame?.range.start);
  });
  return result;
}

/** The output is shown in a terminal, which would obey them. */
function withoutControls(line: string): string {
  return line.replace(/(?!\t)\p{Cc}/gu, '\ufffd');
}
