// What a line becomes: its bytes, where they lie, and what the processor does with them.
import { plural } from '../../source/plural';
import { CODE } from '../../subx/syntax/names';
import { isError } from '../../subx/syntax/problem';
import { readInstruction } from '../../subx/translate/instruction';
import { hexWord } from '../../subx/x86/hex';
import type { FlagUse, Form, Opcode, OperandKind } from '../../subx/x86/opcode';
import { type Block, code, type Documentation, prose, table } from '../documentation';
import type { Cursor } from './cursor';
import { LinkedLine, type Step } from './linked-line';

export function describeLine(cursor: Cursor): Documentation {
  const { program, object, index, line, segment } = cursor;
  const { bytes, problems } = object.encodings[index];
  if (line.problems.length > 0 || problems.some(isError)) {
    const written = segment === CODE && line.statement.kind === 'words' && readInstruction(line.statement.words);
    return written ? describeOpcode(written.entry, written.entry.forms) : [];
  }
  if (bytes.length === 0) return [];
  const linked = new LinkedLine(cursor);
  const steps = segment === CODE ? linked.steps() : [];
  const where = `${plural(bytes.length, 'byte')} at \`${hexWord(program.addressOfLine(object, index))}\``;
  if (steps.length > 1) return [prose(`${where}:`), tableOf(steps)];
  const location = prose(`${where}: \`${linked.show(0, bytes.length)}\``);
  if (steps.length === 0) return [location];
  const [{ instruction, intel }] = steps;
  const { form } = instruction;
  return [code('text', intel), prose(`${sentence(meaningOf(form, intel))} ${describeFlags(form.flags)}`), location];
}

/** For an opcode with no arguments yet, or with wrong ones. */
export function describeOpcode(entry: Opcode, forms: readonly Form[]): Documentation {
  const takes = prose(`It takes ${entry.arguments.map((type) => `\`${type}\``).join(', ') || 'no arguments'}.`);
  if (forms.length > 1) {
    const rows = forms.map((form) => [`\`${form.subop}/subop/${form.name}\``, form.description]);
    return [prose(sentence(entry.description)), table(['Subop', 'Meaning'], rows), takes];
  }
  const [{ mnemonic, operands, description, flags }] = forms;
  const intel = `${mnemonic} ${operands.join(', ')}`.trimEnd();
  return [code('text', intel), prose(`${sentence(description)} ${describeFlags(flags)}`), takes];
}

function tableOf(steps: readonly Step[]): Block {
  const rows = steps.map(({ instruction, bytes, intel }) => [hexWord(instruction.address), bytes, intel]);
  return table(
    ['Address', 'Bytes', 'Intel'],
    rows.map((row) => row.map((cell) => `\`${cell}\``)),
  );
}

const DESCRIBED_AS: Partial<Record<OperandKind, string>> = { rm8: 'rm32', m: 'rm32', r8: 'r32' };

/** The table's description, with this instruction's operands in place of their kinds. */
function meaningOf({ description, mnemonic, operands }: Form, intel: string): string {
  const texts = intel.slice(mnemonic.length + 1).split(', ');
  const byKind = new Map(operands.map((kind, at) => [DESCRIBED_AS[kind] ?? kind, `\`${texts[at]}\``]));
  return description.replace(/\b(?:by (disp\d+)|r?x?m?32|imm\d+)\b/g, (kind, distance?: string) =>
    distance ? `to ${byKind.get(distance)}` : (byKind.get(kind) ?? kind),
  );
}

function describeFlags({ reads, writes, undefined: spoiled }: FlagUse): string {
  const parts = [
    reads.length > 0 && `reads ${reads.join(', ')}`,
    writes.length > 0 && `sets ${writes.join(', ')}`,
    spoiled.length > 0 && `leaves ${spoiled.join(', ')} undefined`,
  ].filter(Boolean);
  return `Flags: ${parts.join('; ') || 'unchanged'}.`;
}

function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
