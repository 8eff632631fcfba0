import { printable } from '../source/excerpt';
import { isTerminal, type Stream } from './output';

const BAR_CELLS = 20;
const ERASE_LINE = '\r\x1b[K';
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';

/**
 * One line that a terminal shows while work goes on; a pipe or a file gets nothing. It draws only when told to, since
 * the work that it reports on may never yield to a timer.
 */
export class Progress {
  private drawn = false;

  constructor(private readonly stream: Stream = process.stderr) {}

  show(done: number, total: number, label: string): void {
    if (!isTerminal(this.stream)) return;
    const filled = Math.floor(BAR_CELLS * Math.min(1, done / Math.max(1, total)));
    const bar = '='.repeat(filled).padEnd(BAR_CELLS);
    this.stream.write(`${ERASE_LINE}${WRAP_OFF}[${bar}] ${done}/${total} ${printable(label)}${WRAP_ON}`);
    this.drawn = true;
  }

  /** Call before printing anything else. */
  clear(): void {
    if (this.drawn) this.stream.write(ERASE_LINE);
    this.drawn = false;
  }
}
