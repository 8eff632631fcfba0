import { CompletionItemKind } from 'vscode-languageserver-types';
import { opcodes } from '../../../subx/x86/opcodes';
import type { Completion } from '../../features';
import { describeOpcode } from '../describe-line';

/** Each operation, found by its number, by its customary name or by Intel's. */
export function opcodeItems(): Completion[] {
  return opcodes.flatMap((entry) =>
    entry.forms.map((form) => {
      // The subops of a shift are called `left` and so on, which says too little alone.
      const opcode = entry.name === 'shift' ? `${entry.code}/${entry.name}` : entry.code;
      const label =
        form.subop === undefined ? `${entry.code}/${entry.name}` : `${opcode} ${form.subop}/subop/${form.name}`;
      return {
        label,
        kind: CompletionItemKind.Keyword,
        detail: form.description,
        filterText: `${label} ${form.mnemonic}`,
        documentation: () => describeOpcode(entry, [form]),
      };
    }),
  );
}
