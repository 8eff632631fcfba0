import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Breakpoint, Where } from '../../debug/breakpoint';
import { DebugError, explain } from '../../debug/debug-error';
import type { ExceptionFilter } from '../../debug/traps';
import { idOfRange } from '../../debug/watchpoint-ids';
import type { Session } from '../session';
import type { Handlers } from './handler';
import { readAddress } from './memory';

export const exceptionFilters: (DebugProtocol.ExceptionBreakpointsFilter & { filter: ExceptionFilter })[] = [
  {
    filter: 'error',
    label: 'Run-time Errors',
    description: 'Stop at a run-time error, and at a read or write through a pointer to a freed block.',
    default: true,
  },
  {
    filter: 'expectation',
    label: 'Failed Expectations',
    description: "Stop when one of a scenario's checks fails.",
    default: true,
  },
];

export const breakpointRequests: Handlers = {
  setBreakpoints(session, { source, breakpoints, lines }: DebugProtocol.SetBreakpointsArguments) {
    if (typeof source?.path !== 'string') throw new DebugError('A breakpoint needs the path of its source.');
    const { conventions } = session;
    const path = conventions.readPath(source.path);
    const asked: DebugProtocol.SourceBreakpoint[] | undefined = breakpoints ?? lines?.map((line) => ({ line }));
    return replace(session, path, asked, ({ line }) => ({ kind: 'line', path, line: conventions.readLine(line) }));
  },

  setFunctionBreakpoints: (session, { breakpoints }: DebugProtocol.SetFunctionBreakpointsArguments) =>
    replace(session, 'function', breakpoints, ({ name }) => ({ kind: 'function', name })),

  setInstructionBreakpoints: (session, { breakpoints }: DebugProtocol.SetInstructionBreakpointsArguments) =>
    replace(session, 'instruction', breakpoints, ({ instructionReference, offset }) => ({
      kind: 'instruction',
      address: readAddress(instructionReference, offset),
    })),

  setDataBreakpoints: (session, { breakpoints }: DebugProtocol.SetDataBreakpointsArguments) =>
    replace(session, 'data', breakpoints, ({ dataId, accessType = 'write' }) => ({
      kind: 'data',
      id: dataId,
      access: accessType,
    })),

  setExceptionBreakpoints(
    session,
    { filters = [], filterOptions = [] }: DebugProtocol.SetExceptionBreakpointsArguments,
  ) {
    const asked = [...filters, ...filterOptions.map(({ filterId }) => filterId)];
    const known = exceptionFilters.map(({ filter }) => filter);
    session.breakpoints.setFilters(known.filter((filter) => asked.includes(filter)));
    return { breakpoints: asked.map((name) => ({ verified: known.some((filter) => filter === name) })) };
  },

  dataBreakpointInfo(session, args: DebugProtocol.DataBreakpointInfoArguments) {
    try {
      return { ...watchable(session, args), accessTypes: ['read', 'write', 'readWrite'] };
    } catch (error) {
      return { dataId: null, description: explain(error) };
    }
  },
};

export function describeBreakpoint(session: Session, { id, problem, binding }: Breakpoint): DebugProtocol.Breakpoint {
  if (problem !== undefined) return { id, verified: false, message: problem };
  if (!binding.place) return { id, verified: true };
  // With a column, an editor would draw a second marker inside the line.
  const { source, line } = session.conventions.locate(binding.place);
  return { id, verified: true, source, line };
}

/** What the arguments name: an address, one of the target's own watchpoints, a variable or an expression. */
export function watchable(
  session: Session,
  { name, variablesReference, frameId, asAddress, bytes }: DebugProtocol.DataBreakpointInfoArguments,
): { readonly dataId: string; readonly description: string } {
  if (asAddress)
    return { dataId: idOfRange({ address: readAddress(name), count: bytes ?? 1 }, name), description: name };
  if (!variablesReference && session.target?.watchpointNamed?.(name)) return { dataId: name, description: name };
  const { storage, expression = name } = variablesReference
    ? session.listings.get(variablesReference).named(name)
    : session.frame(frameId).frame.evaluate(name);
  if (!storage && session.target?.watchpointNamed?.(expression)) return { dataId: expression, description: expression };
  if (!storage) throw new DebugError(`'${name}' is not kept in memory.`);
  return { dataId: idOfRange({ ...storage, count: bytes ?? storage.count }, expression), description: expression };
}

function replace<Asked extends Omit<DebugProtocol.SourceBreakpoint, 'line'>>(
  session: Session,
  group: string,
  asked: readonly Asked[] = [],
  whereOf: (one: Asked) => Where,
): object {
  const requests = asked.map((one) => {
    const { condition, hitCondition, logMessage } = one;
    return { where: whereOf(one), condition, hitCondition, logMessage };
  });
  return { breakpoints: session.breakpoints.replace(group, requests).map((one) => describeBreakpoint(session, one)) };
}
