import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../../debug/debug-error';
import type { FrameIndex } from '../../debug/target';
import type { Frame } from '../../debug/view';
import { showAddress } from '../../debug/watchpoint-ids';
import type { Session } from '../session';
import type { Handlers } from './handler';

export const stackRequests: Handlers = {
  threads: (session) => ({ threads: session.target?.threads() ?? [] }),

  stackTrace(session, { threadId, startFrame = 0, levels }: DebugProtocol.StackTraceArguments) {
    const frames = session.stopped.target.frames(threadId);
    const stackFrames = frames
      .slice(startFrame, levels ? startFrame + levels : undefined)
      .map((frame, i) => describeFrame(session, frame, { thread: threadId, index: startFrame + i }));
    return { stackFrames, totalFrames: frames.length };
  },

  exceptionInfo(session) {
    const { filter, description } = session.stopped.stop;
    if (!filter) throw new DebugError('The program is not stopped at an error.');
    return { exceptionId: filter, description, breakMode: 'always' };
  },
};

function describeFrame(session: Session, frame: Frame, at: FrameIndex): DebugProtocol.StackFrame {
  const { name, place, inLibrary, instructionAddress } = frame;
  return {
    id: session.frames.add({ ...at, frame }, `${at.thread}/${at.index}`),
    name,
    ...(place ? session.conventions.locate(place) : { line: 0, column: 0 }),
    presentationHint: inLibrary ? 'subtle' : undefined,
    instructionPointerReference: instructionAddress === undefined ? undefined : showAddress(instructionAddress),
  };
}
