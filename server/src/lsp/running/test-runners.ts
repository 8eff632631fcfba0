import type { TestRunner } from '../../ide/language-service';
import { type Language, languageOf } from '../../ide/languages';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import { scenarioRunner, traceScenarioRunner } from './mu-tests';
import { subxTestRunner } from './subx-tests';

export function testRunnerFor(workspace: Workspace): (file: SourceFile) => TestRunner {
  const runners: Partial<Record<Language, TestRunner>> = {
    mu: scenarioRunner(workspace),
    'trace-scenarios': traceScenarioRunner(workspace),
    subx: subxTestRunner(workspace),
  };
  return (file) => {
    const runner = runners[languageOf(file, workspace.languageIdOf(file.path))];
    if (!runner) throw new Error('Tests in this kind of file cannot be run.');
    return runner;
  };
}
