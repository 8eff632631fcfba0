import { loadOrRefuse } from '../cli/mu/load';
import { Refusal } from '../cli/failure';
import { DebugError } from '../debug/debug-error';
import { journaledHost } from '../debug/mu/journaled-host';
import { type MuProgram, MuTarget } from '../debug/mu/target';
import { RealHost } from '../host/mu/real-host';
import { INTERRUPTED_STATUS } from '../host/mu/streams';
import type { Analysis } from '../mu/check/analysis';
import { editionNamed } from '../mu/program/edition';
import { errorsAgainst, scenarioStart } from '../mu/scenario/launch';
import { similarNames } from '../source/suggest';
import { programFiles } from '../workspace/mu/program-files';
import type { Workspace } from '../workspace/workspace';
import { type Launch, type Launcher, readSource } from './debuggee';

export const launchMu: Launcher = (launch, { workspace, journal, print, terminal, exit }) => {
  const program = choose(load(launch, workspace), launch);
  const host = new RealHost({
    cwd: launch.cwd,
    streams: {
      print: (text) => print('stdout', text),
      printError: (text) => print('stderr', text),
      // As when it is run, a scenario has neither.
      openInput: program.scenario ? undefined : () => terminal.openInput(),
      openTerminal: program.scenario ? undefined : () => terminal.open(),
      interrupted: () => exit(INTERRUPTED_STATUS),
    },
  });
  const showStash = (text: string): void =>
    journal.tell(() => {
      host.flush();
      print('stdout', `app: ${text}\n`);
    });
  return {
    target: new MuTarget(program, journaledHost(host, journal), showStash),
    ready: () => host.ready(),
    flush: () => host.flush(),
    dispose: () => host.dispose(),
  };
};

function load({ program, files, edition }: Launch, workspace: Workspace): Analysis {
  const year = editionNamed(edition);
  if (edition !== undefined && !year) throw new DebugError("'edition' must be 2015, 2016, 2017 or 2018.");
  const sources =
    files?.map((path) => readSource(workspace, path)) ?? programFiles(workspace, readSource(workspace, program));
  return loadOrRefuse(workspace, sources, year);
}

function choose(analysis: Analysis, { test: name, args }: Launch): MuProgram {
  const { program, scenarios } = analysis;
  if (name === undefined) {
    const recipe = program.recipeNamed('main');
    if (!recipe) throw new DebugError("This program has no 'main'. Name a 'scenario', or put the cursor in one.");
    return { analysis, scenario: undefined, start: { recipe, args } };
  }
  const scenario = scenarios.findLast((each) => each.name === name);
  if (!scenario) {
    const [similar] = similarNames(
      name,
      scenarios.map((each) => each.name),
    );
    throw new DebugError(`There is no scenario '${name}'.${similar ? ` Did you mean '${similar}'?` : ''}`);
  }
  const errors = errorsAgainst(analysis, scenario);
  if (errors.length > 0) throw new Refusal(errors);
  return { analysis, scenario, start: scenarioStart(program, scenario) };
}
