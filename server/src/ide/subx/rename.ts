import type { Span } from '../../source/span';
import { nameObjection, ENTRY, TEST_RUNNER } from '../../subx/syntax/names';
import { registerNumber } from '../../subx/syntax/operand';
import type { Refusal, RenameResult } from '../features';
import { type Cursor, nameAt } from './cursor';
import { type Programs, references } from './navigation';

const RESERVED: readonly string[] = [ENTRY, TEST_RUNNER, 'break', 'loop'];

/** One word that is read as a name wherever it stands: in an instruction, a call or an operand. */
const WORD = /^[^\s/()"#%*:.{}=+][^\s/()]*(?<!:)$/;

export function prepareRename(cursor: Cursor): Span | Refusal | undefined {
  const name = nameAt(cursor);
  if (!name) return undefined;
  if (RESERVED.includes(name.text)) return { refusal: `The translator knows '${name.text}' by its name.` };
  if (!cursor.program.definitions.has(name.text)) return { refusal: `'${name.text}' is not defined.` };
  return { start: name.place.start, end: name.place.end };
}

export function rename(programs: Programs, cursor: Cursor, newName: string): RenameResult {
  const prepared = prepareRename(cursor) ?? { refusal: 'Only a label can be renamed.' };
  if ('refusal' in prepared) return prepared;
  if (newName === nameAt(cursor)?.text) return { edits: [] };
  const places = references(programs, cursor).map(({ place }) => place);
  const files = [...new Set(places.map(({ file }) => file))];
  const isTaken = files.some((file) =>
    programs.compiledMu.units.at(file.path)
      ? programs.compiledMu.of(file).units.some(({ functions }) => functions.has(newName))
      : programs.subx.of(file).definitions.has(newName),
  );
  const refusal = objectionTo(newName) ?? (isTaken ? `'${newName}' is already defined.` : undefined);
  return refusal ? { refusal } : { edits: places.map((place) => ({ place, text: newName })) };
}

function objectionTo(name: string): string | undefined {
  if (RESERVED.includes(name) || registerNumber(name) !== undefined) return `'${name}' already has a meaning in SubX.`;
  return nameObjection(name) ?? (WORD.test(name) ? undefined : `'${name}' cannot be the name of a label.`);
}
