import { SourceFile } from '../../source/source-file';
import type { TestOptions, TestProblem, TestResult } from '../../source/test-result';
import type { Analysis, Sources } from '../check/analysis';
import { analyze } from '../check/analyze';
import { compareTrace, countMatches, firstMissing, type Pattern } from '../primitives/expectations/trace';
import { parseSnippet } from '../syntax/parse';
import type { SyntaxTree } from '../syntax/tree';
import { Machine, type Start } from '../vm/machine';
import { RESERVED } from '../vm/memory';
import { scenarioStart } from './launch';
import type { OpenStage } from './stage';
import { type Line, type Section, sectionsOf, type TraceCase } from './trace-cases';
import { readSetting, reasonToSkip, type Settings } from './trace-settings';

type Basis = Pick<Sources, 'library' | 'edition'>;

/** Runs trace scenarios. What one learns of the library serves the next. */
export class TraceRunner {
  /** The machine of the latest case that ran, for its trace. */
  latest: Machine | undefined;
  private previous: Analysis | undefined;

  constructor(
    private readonly basis: Basis,
    private readonly openStage: OpenStage,
  ) {}

  async run(traceCase: TraceCase, { interruption }: TestOptions = {}): Promise<TestResult> {
    const { name, place } = traceCase;
    const reason = reasonToSkip(traceCase);
    if (reason) return { name, place, status: 'skipped', problems: [{ message: reason }], output: '' };
    const state: State = { mode: traceCase.mode, settings: {}, trees: [], trace: [], output: '', interruption };
    let problem: TestProblem | undefined;
    for (const section of sectionsOf(traceCase)) problem ??= await this.follow(section, state);
    return {
      name,
      place,
      status: problem ? 'failed' : 'passed',
      problems: problem ? [problem] : [],
      output: state.output,
    };
  }

  private async follow({ kind, lines }: Section, state: State): Promise<TestProblem | undefined> {
    if (kind === 'input') return this.load(lines, state);
    if (kind === 'setting') state.settings = { ...state.settings, ...readSetting(lines[0].text) };
    else if (kind === 'clear') state.trace = [];
    else if (kind === 'dump') state.output += state.trace.map(({ label, text }) => `${label}: ${text}\n`).join('');
    else return checks[kind](state.trace, lines);
    return undefined;
  }

  private async load(lines: readonly Line[], state: State): Promise<TestProblem | undefined> {
    const { mode, settings, trees } = state;
    const tree = parseSnippet(excerpt(lines));
    trees.push(tree);
    const waived: Sources['waived'] = settings.allowsRedefinition ? ['local-scope', 'redefinition'] : ['local-scope'];
    const analysis = (this.previous = analyze({ ...this.basis, files: [...trees], waived }, this.previous));
    const traced = analysis.trace(mode === 'load' ? 'load' : 'transform');
    state.trace = [...state.trace, ...traced];
    const error = traced.find(({ label }) => label === 'error');
    if (error) {
      const { message = error.text, place = lines[0].place } = analysis.errors().at(0) ?? {};
      return settings.hidesErrors ? undefined : { message, place };
    }
    const start = mode.startsWith('run') ? startOf(analysis, tree, mode) : undefined;
    return start && this.execute(analysis, start, state);
  }

  private async execute({ program }: Analysis, start: Start, state: State): Promise<TestProblem | undefined> {
    const { hidesErrors = false, testsScenario, litter, ...sizes } = state.settings;
    const stage = this.openStage((text) => void (state.output += text));
    const machine = (this.latest ??= new Machine(program, stage.host, { tracesEverything: true }));
    machine.host = stage.host;
    machine.start(program, { ...start, ...sizes, registers: { ...start.registers, errorsHidden: hidesErrors } });
    if (litter !== undefined) machine.memory.cells[sizes.heapStart ?? RESERVED] = litter;
    const failure = await stage.play(machine, state.interruption);
    state.trace = [...state.trace, ...machine.trace.lines()];
    const isExcused = failure?.kind === 'expectation' ? testsScenario : failure?.kind === 'error' && hidesErrors;
    return isExcused ? undefined : failure;
  }
}

interface State {
  readonly mode: string;
  readonly trees: SyntaxTree[];
  readonly interruption: TestOptions['interruption'];
  settings: Settings;
  trace: readonly Pattern[];
  output: string;
}

/** These lines alone, each on the line that it has in its file. */
function excerpt(lines: readonly Line[]): SourceFile {
  const { file } = lines[0].place;
  const texts: string[] = [];
  for (const { text, place } of lines) texts[file.positionAt(place.start).line] = text;
  return new SourceFile(file.path, `${texts.join('\n')}\n`);
}

/** The first scenario; or else `main`, or failing that the first recipe. */
function startOf({ program, scenarios }: Analysis, { items }: SyntaxTree, mode: string): Start | undefined {
  if (mode === 'run_mu_scenario') {
    const scenario = scenarios.find(
      ({ inLibrary, site }) => !inLibrary && items.some(({ form }) => form === site.form),
    );
    return scenario && scenarioStart(program, scenario);
  }
  const first = items.find(({ kind }) => kind === 'recipe');
  const recipe = first && (program.recipeNamed('main') ?? program.recipeNamed(first.name));
  return recipe && { recipe };
}

type Check = (trace: readonly Pattern[], lines: readonly Line[]) => TestProblem | undefined;

const checks: Readonly<Record<'contains' | 'lacks' | 'count', Check>> = {
  contains(trace, lines) {
    const patterns = lines.map(patternOf);
    const missing = firstMissing(trace, patterns);
    if (missing < 0) return undefined;
    const { label, text } = patterns[missing];
    const isThere = countMatches(trace, patterns[missing]) > 0;
    const message = `${isThere ? 'out of order' : 'missing'} [${text}] in trace with label '${label}'`;
    return { message, place: lines[missing].place, comparison: compareTrace(trace, patterns) };
  },
  lacks(trace, [line]) {
    const pattern = patternOf(line);
    if (countMatches(trace, pattern) === 0) return undefined;
    return { message: `unexpected [${pattern.text}] in trace with label '${pattern.label}'`, place: line.place };
  },
  count(trace, [line]) {
    const { label, text } = patternOf(line);
    const count = countMatches(trace, { label, text: '' });
    if (count === Number.parseInt(text)) return undefined;
    const comparison = compareTrace(trace, [{ label, text: `(${text} lines)` }]);
    return {
      message: `expected ${text} lines in trace with label '${label}', but saw ${count}`,
      place: line.place,
      comparison,
    };
  },
};

function patternOf({ text: line }: Line): Pattern {
  const [, label, text] = /^.(.*?)(?::(?: |$)(.*))?$/.exec(line) ?? [];
  return { label: label.trim(), text: text?.trim() ?? '' };
}
