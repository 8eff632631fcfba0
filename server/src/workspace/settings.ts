/** The `mu` section of the editor's settings. package.json describes each one. */
export interface Settings {
  /** Each program's files in order, as paths or globs from the workspace folder. */
  readonly programs: readonly (readonly string[])[];
  /** The year that overrides a Mu program's own edition. */
  readonly edition: number | undefined;
  /** Codes of the warnings and hints to hide. Errors cannot be hidden. */
  readonly disabledWarnings: readonly string[];
  readonly inlayHints: InlayHintSettings;
  /** Seconds after which one test is stopped. */
  readonly testTimeLimit: number;
}

export interface InlayHintSettings {
  readonly types: boolean;
  readonly ingredientNames: boolean;
  readonly subxSizes: boolean;
  readonly subxAddresses: boolean;
}

/** Reads whatever an editor sent. A value that is missing or of the wrong kind takes its default. */
export function readSettings(section: unknown): Settings {
  const { programs, edition, disabledWarnings, inlayHints, testTimeLimit } = fieldsOf(section);
  const hints = fieldsOf(inlayHints);
  return {
    programs: Array.isArray(programs) ? programs.map(stringsOf) : [],
    edition: /^201[5-8]$/.test(String(edition)) ? Number(edition) : undefined,
    disabledWarnings: stringsOf(disabledWarnings),
    inlayHints: {
      types: hints.types !== false,
      ingredientNames: hints.ingredientNames !== false,
      subxSizes: hints.subxSizes !== false,
      subxAddresses: hints.subxAddresses !== false,
    },
    testTimeLimit: typeof testTimeLimit === 'number' && testTimeLimit > 0 ? testTimeLimit : 10,
  };
}

export const defaultSettings: Settings = readSettings({});

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' ? { ...value } : {};
}

function stringsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string' && item !== '') : [];
}
