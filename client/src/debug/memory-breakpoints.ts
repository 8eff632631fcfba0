import { debug, FunctionBreakpoint } from 'vscode';
import type { MemoryBreakpoint } from '../../../server/src/dap/messages';

// An extension cannot add a data breakpoint, so a memory breakpoint is a function breakpoint with a special name.
// That way it shows in the Breakpoints view, where it can be disabled or given a condition.

/** The names of the function breakpoints that are enabled, memory breakpoints among them. */
export function memoryBreakpoints(): string[] {
  return functionBreakpoints().flatMap(({ functionName, enabled }) => (enabled ? functionName : []));
}

export function setMemoryBreakpoint(name: MemoryBreakpoint): void {
  if (memoryBreakpoints().includes(name)) return;
  remove(name);
  debug.addBreakpoints([new FunctionBreakpoint(name)]);
}

export function toggleMemoryBreakpoint(name: MemoryBreakpoint): void {
  if (memoryBreakpoints().includes(name)) remove(name);
  else setMemoryBreakpoint(name);
}

function remove(name: MemoryBreakpoint): void {
  debug.removeBreakpoints(functionBreakpoints().filter(({ functionName }) => functionName === name));
}

function functionBreakpoints(): FunctionBreakpoint[] {
  return debug.breakpoints.filter((breakpoint) => breakpoint instanceof FunctionBreakpoint);
}
