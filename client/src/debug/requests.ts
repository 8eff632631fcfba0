import { debug, type DebugSession, DebugStackFrame } from 'vscode';
import type { Requests } from '../../../server/src/dap/messages';

export function request<Command extends keyof Requests>(
  session: DebugSession,
  command: Command,
  args: Requests[Command]['args'],
): Thenable<Requests[Command]['result']> {
  return session.customRequest(command, args);
}

/** The frame that is selected in the Call Stack view. */
export function selectedFrame(): DebugStackFrame {
  const item = debug.activeStackItem;
  if (item instanceof DebugStackFrame) return item;
  throw new Error('Stop a program in the debugger first.');
}
