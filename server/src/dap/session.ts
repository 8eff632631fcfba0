import { Breakpoints } from '../debug/breakpoints';
import { DebugError } from '../debug/debug-error';
import { Journal } from '../debug/journal';
import { type Motion, Navigator } from '../debug/navigator';
import type { End, Stop } from '../debug/stop';
import type { FrameIndex, Target } from '../debug/target';
import type { Edit, Frame } from '../debug/view';
import { diskWorkspace } from '../host/disk-workspace';
import { DebugConsole } from './console';
import { Conventions } from './conventions';
import type { Debuggee } from './debuggee';
import { drive } from './driver';
import type { Editor } from './editor';
import { type LaunchArguments, load, readLaunch } from './launch';
import type { Listing } from './listing';
import { References } from './references';
import { EditorTerminal } from './terminal/editor-terminal';

interface Run {
  readonly args: LaunchArguments;
  readonly debuggee: Debuggee;
  readonly terminal: EditorTerminal;
  readonly navigator: Navigator;
  state:
    | { readonly kind: 'loaded' }
    | { readonly kind: 'moving'; readonly pause: AbortController }
    | { readonly kind: 'stopped'; readonly stop: Stop };
}

/** One debugging session: the program that is loaded, whether it moves or stands, and the events that say so. */
export class Session {
  readonly breakpoints = new Breakpoints();
  readonly frames = new References<FrameIndex & { readonly frame: Frame }>('frame');
  readonly listings = new References<Listing>('value');
  /** What memory viewers have read, by reference, since they refresh only on an event with the same string. */
  readonly viewedMemory = new Map<string, { readonly offset: number; readonly count: number }>();
  conventions = new Conventions();
  private readonly console: DebugConsole;
  private configured = false;
  private run: Run | undefined;

  constructor(readonly editor: Editor) {
    this.console = new DebugConsole(editor);
  }

  get launchArguments(): LaunchArguments | undefined {
    return this.run?.args;
  }

  /** Undefined before the launch and after the end. */
  get target(): Target | undefined {
    return this.run?.debuggee.target;
  }

  /** For whatever needs the program to stand still. */
  get stopped(): { readonly target: Target; readonly navigator: Navigator; readonly stop: Stop } {
    const { run } = this;
    if (run?.state.kind !== 'stopped') throw new DebugError(run ? 'The program is running.' : 'No program is loaded.');
    return { target: run.debuggee.target, navigator: run.navigator, stop: run.state.stop };
  }

  /** The frame with that id, or with none, the innermost of the current thread. */
  frame(id: number | undefined): FrameIndex & { readonly frame: Frame } {
    const { target } = this.stopped;
    if (id !== undefined) return this.frames.get(id);
    const { thread } = target.position();
    return { thread, index: 0, frame: target.frames(thread)[0] };
  }

  /** Loads a program in place of any other. One that cannot be loaded leaves the other as it was. */
  launch(args: LaunchArguments): void {
    const journal = new Journal();
    const print = this.console.print.bind(this.console);
    const terminal = new EditorTerminal(this.editor, this.conventions);
    const exit = (exitCode: number): void => {
      if (this.run?.terminal === terminal) this.announceEnd({ kind: 'ended', exitCode });
    };
    try {
      const surroundings = { workspace: diskWorkspace(), journal, print, terminal, exit };
      const debuggee = load(readLaunch(args, this.conventions), surroundings);
      this.unload();
      const navigator = new Navigator(debuggee.target, journal, this.breakpoints, {
        library: args.stepIntoLibrary === true ? 'enter' : 'skip',
        log: (line) => this.console.printLine('console', line),
      });
      this.run = { args, debuggee, terminal, navigator, state: { kind: 'loaded' } };
      if (args.noDebug === true) this.breakpoints.disable();
      else this.breakpoints.bind(debuggee.target);
    } finally {
      this.console.flush();
    }
    this.startIfReady();
  }

  finishConfiguration(): void {
    this.configured = true;
    this.startIfReady();
  }

  resume(choose: (navigator: Navigator) => Motion): void {
    const { navigator } = this.stopped;
    if (this.run) void this.move(this.run, choose(navigator));
  }

  pause(): void {
    if (this.run?.state.kind === 'moving') this.run.state.pause.abort();
  }

  amend(edit: Edit): void {
    this.stopped.navigator.amend(edit);
    queueMicrotask(() => {
      if (this.conventions.supports.supportsInvalidatedEvent)
        this.editor.notify('invalidated', { areas: ['variables'] });
      this.refreshMemoryViewers();
    });
  }

  unload(): void {
    this.pause();
    this.expireReferences();
    this.run?.debuggee.dispose();
    this.run?.terminal.close();
    this.run = undefined;
  }

  private startIfReady(): void {
    const { run } = this;
    if (!this.configured || run?.state.kind !== 'loaded') return;
    const stopsOnEntry = run.args.stopOnEntry === true && run.args.noDebug !== true;
    void this.move(run, stopsOnEntry ? run.navigator.enter() : run.navigator.begin());
  }

  private async move(run: Run, motion: Motion): Promise<void> {
    const pause = new AbortController();
    run.state = { kind: 'moving', pause };
    this.expireReferences();
    const outcome = await drive(motion, run.debuggee, pause.signal).catch((error: Error): End => ({
      kind: 'ended',
      exitCode: 1,
      report: `The debugger failed: ${error.message}`,
    }));
    if (this.run !== run) return;
    if (outcome.kind === 'stop') this.announceStop(run, outcome);
    else this.announceEnd(outcome);
  }

  private announceStop(run: Run, stop: Stop): void {
    const { reason, description, breakpoints } = stop;
    run.state = { kind: 'stopped', stop };
    // An editor shows only the first few words of a description, and an exception has a widget of its own.
    if (description && reason !== 'exception') this.console.printLine('console', description);
    this.console.flush();
    this.editor.notify('stopped', {
      reason,
      description,
      text: description,
      threadId: run.debuggee.target.position().thread,
      allThreadsStopped: true,
      hitBreakpointIds: breakpoints,
    });
    this.refreshMemoryViewers();
  }

  private announceEnd({ exitCode, report }: End): void {
    this.unload();
    if (report) this.console.printLine(exitCode === 0 ? 'console' : 'stderr', report);
    this.console.flush();
    this.editor.notify('exited', { exitCode });
    this.editor.notify('terminated');
  }

  private refreshMemoryViewers(): void {
    if (!this.conventions.supports.supportsMemoryEvent) return;
    for (const [memoryReference, range] of this.viewedMemory)
      this.editor.notify('memory', { memoryReference, ...range });
  }

  private expireReferences(): void {
    this.frames.expire();
    this.listings.expire();
  }
}
