import { CompletionItemKind } from 'vscode-languageserver-types';
import { type ArgumentType, fieldOf, Mode, USE_SIB } from '../../../subx/translate/argument';
import { displacementFor } from '../../../subx/translate/check-instruction';
import { argumentOf, numberOf, type Written } from '../../../subx/translate/instruction';
import { hasModrm } from '../../../subx/x86/opcode';
import type { Completion } from '../../features';
import type { Cursor } from '../cursor';
import { directRegisters, spellArgument } from '../spelling';
import { functions, globals, labelItems, localLabels, operandItems } from './names';

/** What the instruction still lacks, in the customary order. `datum` is what was typed before a `/`, if anything. */
export function argumentItems(cursor: Cursor, written: Written, datum: string | undefined): Completion[] {
  const { entry, args } = written;
  const missing = neededTypes(written).filter((type) => !argumentOf(args, type, STAND_INS[type]));
  const hasNoOperand = missing.includes('mod') && !argumentOf(args, 'rm32', 'xm32');
  const items = missing.flatMap((type) => [
    ...(type === 'mod' && hasNoOperand ? operandItems(cursor, directRegisters(entry)) : []),
    ...(fieldOf(type).bits < 8 ? bitfieldItems(written, type) : valueItems(cursor, written, type, datum)),
  ]);
  return [...new Map(items.map((item) => [item.label, item])).values()];
}

/** The translator takes either of each pair. */
const STAND_INS: Partial<Record<ArgumentType, ArgumentType>> = { rm32: 'xm32', xm32: 'rm32', r32: 'x32', x32: 'r32' };

function neededTypes({ entry, args }: Written): ArgumentType[] {
  const usesSib = numberOf(args, 'rm32', 'xm32') === USE_SIB && (numberOf(args, 'mod') ?? Mode.direct) !== Mode.direct;
  const displacement = displacementFor(args);
  return entry.arguments.flatMap((type): ArgumentType[] => {
    if (type !== 'rm32' && type !== 'xm32') return [type];
    return [
      'mod',
      type,
      ...(usesSib ? (['base', 'index', 'scale'] as const) : []),
      ...(displacement ? [displacement] : []),
    ];
  });
}

function bitfieldItems({ entry, args }: Written, type: ArgumentType): Completion[] {
  const values = Array.from({ length: 1 << fieldOf(type).bits }, (_, value) => value);
  const formOf = (value: number): string | undefined => entry.forms.find(({ subop }) => subop === value)?.description;
  return values
    .filter((value) => type !== 'subop' || formOf(value))
    .map((value) => ({
      label: spellArgument(entry, numberOf(args, 'mod'), type, value),
      kind: CompletionItemKind.EnumMember,
      detail: type === 'subop' ? formOf(value) : undefined,
    }));
}

function valueItems(cursor: Cursor, { entry }: Written, type: ArgumentType, datum: string | undefined): Completion[] {
  const typed = (name: string): string => `${name}/${type}`;
  const kind = CompletionItemKind.Value;
  if (datum !== undefined) return [{ label: typed(datum), kind }];
  const number = { label: typed('0'), kind, snippet: typed('${1:0}') };
  if (fieldOf(type).part === 'immediate' || hasModrm(entry)) {
    const addresses =
      type === 'imm32' ? [...globals(cursor), ...functions(cursor)] : type === 'disp32' ? globals(cursor) : [];
    return [number, ...labelItems(cursor, addresses, typed)];
  }
  if (entry.forms[0].operation === 'call') return labelItems(cursor, functions(cursor), typed);
  const { object, index } = cursor;
  const isInBlock = object.blocks.some(({ open, close = Infinity }) => open < index && index < close);
  const exits = (isInBlock ? ['break', 'loop'] : []).map((word) => ({
    label: typed(word),
    kind: CompletionItemKind.Keyword,
  }));
  return [
    ...exits,
    ...labelItems(cursor, [...localLabels(cursor), ...(type === 'disp32' ? functions(cursor) : [])], typed),
  ];
}
