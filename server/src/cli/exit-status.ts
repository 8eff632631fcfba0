import type { Diagnostic } from '../source/diagnostic';

/** How `mu` and `subx` end, unless they ran a program that gave a status of its own. */
export const ExitStatus = { ok: 0, failed: 1, wrongCall: 2 } as const;

export function statusAfter(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(({ severity }) => severity === 'error') ? ExitStatus.failed : ExitStatus.ok;
}
