import type { DebugProtocol } from '@vscode/debugprotocol';
import { debug, type DebugAdapterTracker, type DebugSession, DebugStackFrame, Disposable, EventEmitter } from 'vscode';

export type State =
  | { readonly kind: 'none' | 'ended' }
  | { readonly kind: 'running'; readonly session: DebugSession }
  /** With no `frameId`, the frame is the innermost of the routine that stopped. */
  | { readonly kind: 'stopped'; readonly session: DebugSession; readonly frameId?: number };

/** The requests after whose reply the program is on the move. */
const MOTIONS = new Set([
  'continue',
  'next',
  'stepIn',
  'stepOut',
  'stepBack',
  'reverseContinue',
  'restart',
  'mu/lastWrite',
]);
const EDITS = new Set(['setVariable', 'setExpression', 'writeMemory']);

/** Follows which Mu session and frame the user is looking at, and says when what they would show has changed. */
export class Stage {
  state: State = { kind: 'none' };
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly stopped = new Set<DebugSession>();
  private readonly listeners = Disposable.from(
    this.changed,
    debug.registerDebugAdapterTrackerFactory('mu', { createDebugAdapterTracker: (session) => this.track(session) }),
    debug.onDidChangeActiveStackItem((item) => {
      if (!(item instanceof DebugStackFrame) || !this.stopped.has(item.session)) return;
      this.enter({ kind: 'stopped', session: item.session, frameId: item.frameId });
    }),
    debug.onDidTerminateDebugSession((session) => {
      this.stopped.delete(session);
      if (this.isOn(session)) this.enter({ kind: 'ended' });
    }),
  );

  dispose(): void {
    this.listeners.dispose();
  }

  private track(session: DebugSession): DebugAdapterTracker {
    const receive = (message: Partial<DebugProtocol.Event & DebugProtocol.Response>): void => {
      const answered = message.success ? (message.command ?? '') : '';
      if (message.event === 'stopped') {
        this.stopped.add(session);
        this.enter({ kind: 'stopped', session });
      } else if (MOTIONS.has(answered) || answered === 'launch') {
        this.stopped.delete(session);
        if (this.isOn(session) || this.state.kind !== 'stopped') this.enter({ kind: 'running', session });
      } else if (EDITS.has(answered)) this.changed.fire();
    };
    return { onDidSendMessage: receive };
  }

  private isOn(session: DebugSession): boolean {
    return 'session' in this.state && this.state.session === session;
  }

  private enter(state: State): void {
    this.state = state;
    this.changed.fire();
  }
}
