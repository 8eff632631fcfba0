import { withRealHost } from '../../host/subx/real-host';
import type { TestRunner } from '../../ide/language-service';
import type { TestProblem, TestResult } from '../../source/test-result';
import { TestRunner as ImageRunner } from '../../subx/run/test-runner';
import type { Image } from '../../subx/translate/image';
import type { Program } from '../../subx/translate/program';
import { type Translation, translateForTests } from '../../subx/translate/translate';
import { folderOf } from '../../workspace/paths';
import { remembered } from '../../workspace/remembered';
import { refusalToRun, SubxPrograms } from '../../workspace/subx/programs';
import type { Workspace } from '../../workspace/workspace';

const MOST_ERRORS = 10;

/** A program is translated and started once for all its tests. They run in the folder of their file. */
export function subxTestRunner(workspace: Workspace): TestRunner {
  const programs = new SubxPrograms(workspace);
  const translations = new WeakMap<Program, Translation>();
  const runners = new WeakMap<Image, ImageRunner>();
  return (file, name, options) => {
    const program = programs.of(file);
    const label = program.tests.find((test) => test.name === name && test.place.file === file);
    if (!label) throw new Error(`This file has no test named '${name}'.`);
    const unrun = (status: TestResult['status'], problems: readonly TestProblem[]): TestResult => ({
      name,
      place: label.place,
      status,
      problems,
      output: '',
    });
    const refusal = refusalToRun(program);
    if (refusal) return unrun('skipped', [{ message: refusal }]);
    const { image, diagnostics } = remembered(translations, program, () => translateForTests(program.files));
    const test = image?.map.symbolNamed(name);
    if (!image || !test)
      return unrun(
        'failed',
        diagnostics.slice(0, MOST_ERRORS).map(({ message, place }) => ({ message, place })),
      );
    const runner = remembered(runners, image, () => new ImageRunner(image));
    return withRealHost(folderOf(file.path) ?? process.cwd(), (host) => runner.run(test, host, options));
  };
}
