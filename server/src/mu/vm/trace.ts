import { APP_DEPTH, type TraceLine, type Tracing } from '../primitives/runtime';
import type { Checkpoint } from './checkpoint';
import { MAX_TRACE_LINES, pastLimit } from './limits';
import type { Observer } from './observer';

export const ERROR_DEPTH = 0;
/** The last depth that is a program's own. */
export const LAST_APP_DEPTH = 100;
/** A trace that goes this deep has all of the machine's own working. */
export const FULL_DEPTH = 9999;

/** Lines lead back to the ones before them, so that a checkpoint need keep only the last. */
interface Link extends TraceLine {
  readonly previous: Link | undefined;
  readonly count: number;
}

interface State {
  readonly last: Link | undefined;
  readonly deepest: number;
  readonly outside: State | undefined;
}

export class Trace implements Tracing {
  deepest = ERROR_DEPTH;
  observer: Observer | undefined = undefined;
  private last: Link | undefined = undefined;
  /** The trace that a sandbox has set aside. */
  private outside: State | undefined = undefined;

  /** Whether it collects the machine's own working. */
  get isDetailed(): boolean {
    return this.deepest > LAST_APP_DEPTH;
  }

  get isInSandbox(): boolean {
    return this.outside !== undefined;
  }

  reset(deepest: number): void {
    this.state = { last: undefined, deepest, outside: undefined };
  }

  lines(): readonly TraceLine[] {
    const lines: TraceLine[] = [];
    for (let link = this.last; link; link = link.previous) lines.push(link);
    return lines.reverse();
  }

  add(depth: number, label: string, text: string): void {
    if (depth > this.deepest || text === '') return;
    const count = (this.last?.count ?? 0) + 1;
    if (count > MAX_TRACE_LINES && label !== 'error') {
      throw pastLimit(`the trace has more than ${MAX_TRACE_LINES} lines; 'trace-until' keeps fewer`);
    }
    this.last = { depth, label, text, previous: this.last, count };
    if (!this.outside) this.observer?.traced?.(this.last);
  }

  note(label: string, text: string): void {
    this.add(label === 'run' ? FULL_DEPTH - 1 : FULL_DEPTH, label, text);
  }

  clear(): void {
    this.last = undefined;
  }

  format(label?: string): string {
    return this.lines()
      .filter((line) => !label || line.label === label)
      .map((line) => `${String(line.depth).padStart(4)} ${line.label}: ${line.text}\n`)
      .join('');
  }

  enterSandbox(): void {
    this.state = { last: undefined, deepest: APP_DEPTH, outside: this.state };
  }

  leaveSandbox(): void {
    if (this.outside) this.state = this.outside;
  }

  checkpoint(): Checkpoint {
    const { state } = this;
    return { bytes: 0, restore: () => void (this.state = state) };
  }

  private get state(): State {
    return { last: this.last, deepest: this.deepest, outside: this.outside };
  }

  private set state({ last, deepest, outside }: State) {
    [this.last, this.deepest, this.outside] = [last, deepest, outside];
  }
}
