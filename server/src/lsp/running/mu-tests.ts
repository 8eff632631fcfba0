import { stageIn } from '../../host/mu/stage';
import type { TestRunner } from '../../ide/language-service';
import { ScenarioRunner } from '../../mu/scenario/runner';
import { traceCasesIn } from '../../mu/scenario/trace-cases';
import { TraceRunner } from '../../mu/scenario/trace-runner';
import type { SourceFile } from '../../source/source-file';
import { MuPrograms } from '../../workspace/mu/programs';
import { folderOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';

/** Scenarios run in the folder of their file. */
export function scenarioRunner(workspace: Workspace): TestRunner {
  const programs = new MuPrograms(workspace);
  let cwd = process.cwd();
  const runner = new ScenarioRunner((print) => stageIn(cwd)(print));
  return (file, name, options) => {
    const analysis = programs.of(file);
    const scenario = analysis.scenarios.find(
      (each) => each.name === name && analysis.program.locate(each.site).file.path === file.path,
    );
    if (!scenario) throw new Error(`This file has no scenario named '${name}'.`);
    cwd = folderFor(file);
    return runner.run(analysis, scenario, options);
  };
}

export function traceScenarioRunner(workspace: Workspace): TestRunner {
  const programs = new MuPrograms(workspace);
  return (file, name, options) => {
    const traceCase = traceCasesIn(file).find((each) => each.name === name);
    if (!traceCase) throw new Error(`This file has no scenario named '${name}'.`);
    const { sources } = programs.load([], programs.editionSetting([file]));
    return new TraceRunner(sources, stageIn(folderFor(file))).run(traceCase, options);
  };
}

function folderFor({ path }: SourceFile): string {
  return folderOf(path) ?? process.cwd();
}
