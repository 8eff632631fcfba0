import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../../debug/debug-error';
import { Conventions } from '../conventions';
import type { LaunchArguments } from '../launch';
import type { Session } from '../session';
import { describeBreakpoint, exceptionFilters } from './breakpoints';
import type { Handlers } from './handler';

const capabilities: DebugProtocol.Capabilities = {
  exceptionBreakpointFilters: exceptionFilters,
  supportsConditionalBreakpoints: true,
  supportsConfigurationDoneRequest: true,
  supportsDataBreakpointBytes: true,
  supportsDataBreakpoints: true,
  supportsDelayedStackTraceLoading: true,
  supportsDisassembleRequest: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  supportsFunctionBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsInstructionBreakpoints: true,
  supportsLogPoints: true,
  supportsReadMemoryRequest: true,
  supportsRestartRequest: true,
  supportsSetExpression: true,
  supportsSetVariable: true,
  supportsStepBack: true,
  supportsSteppingGranularity: true,
  supportsTerminateRequest: true,
  supportsWriteMemoryRequest: true,
};

export const lifecycleRequests: Handlers = {
  initialize(session, args: DebugProtocol.InitializeRequestArguments) {
    session.conventions = new Conventions(args);
    queueMicrotask(() => session.editor.notify('initialized'));
    return capabilities;
  },

  launch,

  restart(session, args: { readonly arguments?: LaunchArguments }) {
    const launchArguments = args.arguments ?? session.launchArguments;
    if (!launchArguments) throw new DebugError('Nothing has been launched.');
    launch(session, launchArguments);
  },

  configurationDone: (session) => session.finishConfiguration(),

  terminate(session) {
    session.unload();
    queueMicrotask(() => session.editor.notify('terminated'));
  },

  disconnect(session) {
    session.unload();
    session.editor.shutdown();
  },
};

/** Breakpoints that were set earlier find their places only now. */
function launch(session: Session, args: LaunchArguments): void {
  session.launch(args);
  for (const breakpoint of session.breakpoints.all) {
    session.editor.notify('breakpoint', { reason: 'changed', breakpoint: describeBreakpoint(session, breakpoint) });
  }
}
