/**
 * What a hover or a completion says. It is never Markdown: the shell renders and escapes it, so a user's text is safe
 * anywhere in it.
 */
export type Documentation = readonly Block[];

export type Block =
  | { readonly kind: 'code'; readonly language: CodeLanguage; readonly text: string }
  | { readonly kind: 'prose'; readonly text: string }
  | { readonly kind: 'table'; readonly head: readonly string[]; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: 'rule' };

export type CodeLanguage = 'mu' | 'subx' | 'text';

export function code(language: CodeLanguage, text: string): Block {
  return { kind: 'code', language, text };
}

/** Backticks mark code and a blank line ends a paragraph. Nothing else is markup. */
export function prose(text: string): Block {
  return { kind: 'prose', text };
}

/** Each cell is one line of prose. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): Block {
  return { kind: 'table', head, rows };
}

export const rule: Block = { kind: 'rule' };
