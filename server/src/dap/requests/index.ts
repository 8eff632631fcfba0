import { DebugError } from '../../debug/debug-error';
import { breakpointRequests } from './breakpoints';
import type { Handler } from './handler';
import { lifecycleRequests } from './lifecycle';
import { memoryRequests } from './memory';
import { motionRequests } from './motion';
import { stackRequests } from './stack';
import { variableRequests } from './variables';

const handlers = new Map(
  Object.entries({
    ...lifecycleRequests,
    ...breakpointRequests,
    ...motionRequests,
    ...stackRequests,
    ...variableRequests,
    ...memoryRequests,
  }),
);

export function handlerOf(command: string): Handler<unknown> {
  return (handlers.get(command) ?? askTarget(command)) as Handler<unknown>;
}

function askTarget(command: string): Handler<{ readonly frameId?: number }> {
  return (session, args) => {
    const answer = session.target?.requests?.get(command);
    if (!answer) throw new DebugError(`The request '${command}' is not supported.`);
    return answer(args, session.frame(args.frameId));
  };
}
