import { debug, FunctionBreakpoint } from 'vscode';
import type { MemoryBreakpoint } from '../../../server/src/dap/messages';

// An extension cannot add a data breakpoint, so a memory breakpoint is a function breakpoint with a special name.
// That way it shows in the Breakpoints view, where it can be disabled or given a condition.

/** Those set during this session on one of its addresses, which would mean something else in another program. */
const ofThisSession = new Set<MemoryBreakpoint>();

/** The names of the function breakpoints that are enabled, memory breakpoints among them. */
export function memoryBreakpoints(): string[] {
  return functionBreakpoints().flatMap(({ functionName, enabled }) => (enabled ? functionName : []));
}

export function setMemoryBreakpoint(name: MemoryBreakpoint): void {
  if (memoryBreakpoints().includes(name)) return;
  remove(name);
  debug.addBreakpoints([new FunctionBreakpoint(name)]);
  if (debug.activeDebugSession && !name.startsWith('any ')) ofThisSession.add(name);
}

export function toggleMemoryBreakpoint(name: MemoryBreakpoint): void {
  if (memoryBreakpoints().includes(name)) remove(name);
  else setMemoryBreakpoint(name);
}

export function removeSessionBreakpoints(): void {
  ofThisSession.forEach(remove);
  ofThisSession.clear();
}

function remove(name: MemoryBreakpoint): void {
  debug.removeBreakpoints(functionBreakpoints().filter(({ functionName }) => functionName === name));
}

function functionBreakpoints(): FunctionBreakpoint[] {
  return debug.breakpoints.filter((breakpoint) => breakpoint instanceof FunctionBreakpoint);
}
