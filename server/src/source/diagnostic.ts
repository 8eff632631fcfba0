import type { Place } from './span';

export type Severity = 'error' | 'warning' | 'hint';

/** What the terminal and the editor both show of one problem. Every string is plain text. */
export interface Diagnostic {
  readonly severity: Severity;
  /** Stable and kebab-case, such as `new-product-type`. */
  readonly code: string;
  /** Upstream's sentence, where it has one. */
  readonly message: string;
  readonly place: Place;
  /** A few words about the underlined text. */
  readonly label?: string;
  /** Why it is wrong, or what to write instead. */
  readonly hint?: string;
  /** The text has no effect, as when it is unused or unreachable, so the editor greys it out. */
  readonly faded?: true;
  readonly related?: readonly RelatedPlace[];
  readonly fixes?: readonly Fix[];
}

export interface RelatedPlace {
  readonly place: Place;
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Edit {
  readonly place: Place;
  readonly text: string;
}
