import { pending, type ConsoleEvent, type DisplaySize, type Pending } from '../../mu/primitives/host';
import { Display } from './display';
import type { Terminal } from './terminal';
import { decodeAsKeys, decodeInput } from './terminal-input';
import type { Waits } from './waits';

const CTRL_C = 3;
/** How long the rest of an escape sequence may take to come, before its start counts as the escape key. */
const SEQUENCE_MILLISECONDS = 40;
/** Programs poll in a loop, so each poll of an idle program sleeps this long. */
const IDLE_POLL_MILLISECONDS = 10;
/** For this long after an event or some drawing, polls do not sleep: other routines may be in the middle of a frame. */
const BUSY_MILLISECONDS = 30;

/** A terminal for as long as a program has taken it over. */
export class OpenConsole {
  readonly display = new Display();
  private readonly events: ConsoleEvent[] = [];
  private readonly detach: () => void;
  private unfinished = '';
  private sequenceTimer: NodeJS.Timeout | undefined;
  private activeAt = performance.now();

  /** `interrupt` is called on Ctrl-C, and when the terminal is lost. It should close this console. */
  constructor(
    private readonly terminal: Terminal,
    private readonly waits: Waits,
    private readonly interrupt: () => void,
  ) {
    this.detach = terminal.attach({
      input: (text) => this.receive(text),
      resized: () => this.enqueue([{ kind: 'resize', ...terminal.size() }]),
      lost: interrupt,
    });
    this.display.enter();
  }

  size(): DisplaySize {
    return this.terminal.size();
  }

  hasEvent(): boolean {
    return this.events.length > 0;
  }

  awaitEvent(): ConsoleEvent | Pending {
    return this.events.shift() ?? pending;
  }

  pollEvent(): ConsoleEvent | undefined | Pending {
    if (this.hasEvent()) return this.events.shift();
    this.flush();
    const isBusy = performance.now() - this.activeAt < BUSY_MILLISECONDS;
    return this.waits.pause('poll', isBusy ? 0 : IDLE_POLL_MILLISECONDS);
  }

  flush(): void {
    const frame = this.display.take();
    if (!frame) return;
    this.terminal.write(frame);
    this.activeAt = performance.now();
  }

  close(): void {
    clearTimeout(this.sequenceTimer);
    this.display.leave();
    this.flush();
    this.detach();
  }

  private receive(text: string): void {
    clearTimeout(this.sequenceTimer);
    const { events, unfinished } = decodeInput(this.unfinished + text);
    this.unfinished = unfinished;
    if (unfinished) this.sequenceTimer = setTimeout(() => this.giveUpOnSequence(), SEQUENCE_MILLISECONDS);
    if (events.some((event) => event.kind === 'text' && event.character === CTRL_C)) this.interrupt();
    else this.enqueue(events);
  }

  private giveUpOnSequence(): void {
    this.enqueue(decodeAsKeys(this.unfinished));
    this.unfinished = '';
  }

  private enqueue(events: readonly ConsoleEvent[]): void {
    for (const event of events) this.events.push(event);
    this.activeAt = performance.now();
    this.waits.wake();
  }
}
