import type { HeapSettings } from '../vm/heap';
import type { TraceCase } from './trace-cases';

/** What the `%` lines of a trace scenario ask for. Upstream pastes those into its C++; we know the usual ones. */
export interface Settings extends HeapSettings {
  readonly hidesErrors?: boolean;
  /** A scenario check that fails is what the case is about, so it does not fail the case. */
  readonly testsScenario?: boolean;
  readonly allowsRedefinition?: boolean;
  readonly timeSlice?: number;
  /** What the first location of the heap holds at the start. */
  readonly litter?: number;
}

const SETTINGS: readonly (readonly [RegExp, (value: number) => Settings])[] = [
  [/^% Hide_errors = true;/, () => ({ hidesErrors: true })],
  [/^% Scenario_testing_scenario = true;/, () => ({ testsScenario: true })],
  [/^% Disable_redefine_checks = true;/, () => ({ allowsRedefinition: true })],
  [/^% Scheduling_interval = ([1-9]\d{0,8});/, (timeSlice) => ({ timeSlice })],
  [/^% Memory_allocated_until = ([1-9]\d{0,5});/, (heapStart) => ({ heapStart })],
  [/^% Initial_memory_per_routine = ([1-9]\d{0,4}|100000);/, (chunkSize) => ({ chunkSize })],
  [/^% put\(Memory, Memory_allocated_until, (\d+)\);/, (litter) => ({ litter })],
];

const MODES: readonly string[] = ['load', 'transform', 'run', 'run_mu_scenario'];
const INTERNAL_PASS = /^[-+$](?:transform:|name:|parse:(?! +(?:instruction|ingredient|product|label): ))/;

export function readSetting(line: string): Settings | undefined {
  for (const [pattern, settings] of SETTINGS) {
    const match = pattern.exec(line);
    if (match) return settings(Number(match[1]));
  }
  return undefined;
}

/** Why only upstream can run a case, if that is so. */
export function reasonToSkip({ mode, lines }: TraceCase): string | undefined {
  if (!MODES.includes(mode)) return `it needs upstream's C++ function '${mode}'`;
  if (lines.some(({ text }) => text.startsWith('%') && !readSetting(text))) return "it needs upstream's C++";
  if (lines.some(({ text }) => INTERNAL_PASS.test(text))) return "it looks inside one of upstream's own passes";
  return undefined;
}
