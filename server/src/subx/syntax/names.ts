/** The label where a program starts. It alone may be defined again, and the last one counts. */
export const ENTRY = 'Entry';

/** The function that the translator adds to call every test. */
export const TEST_RUNNER = 'run-tests';

/** The one segment that holds instructions. */
export const CODE = 'code';

/** The segment that string literals are added to. */
export const DATA = 'data';

/** A `local` label is jumped to from inside its function, and a `global` one names data. */
export type LabelKind = 'function' | 'test' | 'local' | 'global';

export function labelKind(name: string, segment: string): LabelKind {
  if (segment !== CODE) return 'global';
  // `@` starts the labels that upstream's translator makes of braces.
  if (name.startsWith('$') || name.startsWith('@')) return 'local';
  return isTestName(name) ? 'test' : 'function';
}

export function isTestName(name: string): boolean {
  return name.startsWith('test-');
}

/** Why a label cannot have this name, if it cannot. */
export function nameObjection(name: string): string | undefined {
  if (name === '') return 'empty name!';
  if (name.startsWith('-')) {
    return `'${name}' starts with '-', which can be confused with a negative number; use a different name`;
  }
  if (name.startsWith('0x')) return `'${name}' looks like a hex number; use a different name`;
  if (name[0] >= '0' && name[0] <= '9') {
    return `'${name}' starts with a digit, and so can be confused with a number; use a different name.`;
  }
  if (name.length === 2) {
    return `'${name}' is two characters long, which can look like raw hex bytes at a glance; use a different name`;
  }
  return undefined;
}
