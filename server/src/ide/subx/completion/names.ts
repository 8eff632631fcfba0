// Completions for registers and labels, wherever they stand.
import { CompletionItemKind } from 'vscode-languageserver-types';
import { ENTRY } from '../../../subx/syntax/names';
import type { Definition } from '../../../subx/translate/program';
import { registers } from '../../../subx/x86/registers';
import type { Completion } from '../../features';
import type { Cursor } from '../cursor';
import { describeLabel, signatureOf } from '../describe-label';

export function registerItems(names: readonly string[], sigil = ''): Completion[] {
  return names.map((name) => ({ label: sigil + name, kind: CompletionItemKind.Variable }));
}

/** The sugar for a register-or-memory operand. `direct` names the registers that may follow `%`. */
export function operandItems(cursor: Cursor, direct: readonly string[]): Completion[] {
  const indexed = { label: '*(ebp+8)', kind: CompletionItemKind.Snippet, snippet: '*(${1:ebp}+${2:8})' };
  return [
    ...registerItems(direct, '%'),
    ...registerItems(registers, '*'),
    indexed,
    ...labelItems(cursor, globals(cursor), (name) => `*${name}`),
  ];
}

export function labelItems(
  { program }: Cursor,
  definitions: readonly Definition[],
  spell = (name: string): string => name,
): Completion[] {
  return definitions.map((definition) => ({
    label: spell(definition.name),
    kind: KINDS[definition.kind] ?? CompletionItemKind.Function,
    detail: signatureOf(definition)?.text,
    documentation: () => describeLabel(program, definition),
  }));
}

const KINDS: Partial<Record<Definition['kind'], CompletionItemKind>> = {
  global: CompletionItemKind.Variable,
  local: CompletionItemKind.Reference,
};

export function globals(cursor: Cursor): Definition[] {
  return definitionsOf(cursor, ['global']);
}

/** Tests come last, since only `run-tests` usually calls them. */
export function functions(cursor: Cursor): Definition[] {
  return [...definitionsOf(cursor, ['function', 'foreign', 'runner']), ...definitionsOf(cursor, ['test'])];
}

/** Those of the function that the cursor is in. */
export function localLabels({ object: { labels }, index }: Cursor): Definition[] {
  const start = labels.findLastIndex(({ kind, line }) => kind !== 'local' && line < index) + 1;
  const end = labels.findIndex(({ kind }, at) => at >= start && kind !== 'local');
  return labels.slice(start, end < 0 ? undefined : end);
}

function definitionsOf({ program, object }: Cursor, kinds: readonly Definition['kind'][]): Definition[] {
  const all = [...program.definitions.values()].filter(({ kind, name }) => kinds.includes(kind) && name !== ENTRY);
  const isElsewhere = ({ place }: Definition): number => Number(place.file !== object.syntax.file);
  return all.sort((a, b) => isElsewhere(a) - isElsewhere(b));
}
