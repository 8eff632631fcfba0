import type { Place } from '../../source/span';
import { ENTRY } from '../../subx/syntax/names';
import { type ObjectFile, placeOfStatement, placeOfUse } from '../../subx/translate/object-file';
import type { Definition } from '../../subx/translate/program';
import type { CompiledMuPrograms } from '../../workspace/compiled-mu/programs';
import type { SubxPrograms } from '../../workspace/subx/programs';
import { labelOf } from '../compiled-mu/navigation';
import { declarationOf, operationNamed } from '../compiled-mu/target';
import type { SourceFile } from '../../source/source-file';
import type { Reference } from '../features';
import { type Cursor, type Name, nameAt, subjectOf, useAt } from './cursor';

/** The workspace as both languages see it. A `fn` is a label to SubX, and a label with a `sig` is a function to Mu. */
export interface Programs {
  readonly subx: SubxPrograms;
  readonly compiledMu: CompiledMuPrograms;
}

/** `break` and `loop` lead to their brace, and `run-tests` to the tests. */
export function definition(cursor: Cursor): Place[] {
  const { program, object } = cursor;
  const use = useAt(cursor);
  const brace = use?.reference.target.kind === 'loop' ? use.block?.open : use?.block?.close;
  if (brace !== undefined) return [placeOfStatement(object.syntax, brace)];
  const found = definitionOf(cursor, nameAt(cursor));
  if (found?.kind === 'runner' && program.tests.length > 0) return program.tests.map(({ place }) => place);
  return found ? [found.place] : [];
}

/** A label that is defined twice, as `Entry` may be, means itself in each place. */
export function definitionOf({ program, object }: Cursor, name: Name | undefined): Definition | undefined {
  return name && (object.labels.find(({ place }) => isAt(place, name.place)) ?? program.definitions.get(name.text));
}

export function references(programs: Programs, cursor: Cursor): Reference[] {
  const name = nameAt(cursor);
  if (!name) return [];
  if (name.text === ENTRY) return mentionsIn(cursor.object, ENTRY);
  const { program } = cursor;
  const inProgram = program.objects.flatMap((object) => mentionsIn(object, name.text));
  const found = program.definitions.get(name.text);
  if (!found || found.kind === 'runner') return inProgram;
  const others = programs.subx.mentioning(name.text, found.place.file).filter((file) => !program.files.includes(file));
  return [...inProgram, ...others.flatMap((file) => mentionsElsewhere(programs, file, found))];
}

/** Another program may have a label of its own by the same name. */
function mentionsElsewhere({ subx, compiledMu }: Programs, file: SourceFile, { name, place }: Definition): Reference[] {
  const unit = compiledMu.units.at(file.path);
  if (!unit) {
    const program = subx.of(file);
    return isAt(program.definitions.get(name)?.place, place) ? mentionsIn(subjectOf(program, file).object, name) : [];
  }
  const program = compiledMu.of(file);
  const target = operationNamed(program, name);
  if (!isAt(labelOf(compiledMu.workspace, program, target) ?? declarationOf(target), place)) return [];
  return unit.occurrences
    .filter(({ word, meaning }) => meaning.kind === 'function' && word.text === name)
    .map(({ word, role }) => ({ place: unit.placeOf(word), role }));
}

function mentionsIn(object: ObjectFile, name: string): Reference[] {
  const labels = object.labels.filter((label) => label.name === name);
  const uses = object.uses.filter(({ reference: { target } }) => target.kind === 'label' && target.text === name);
  return [
    ...labels.map(({ place }) => ({ place, role: 'declaration' as const })),
    ...uses.map((use) => ({ place: placeOfUse(object, use), role: 'read' as const })),
  ].sort((a, b) => a.place.start - b.place.start);
}

function isAt(place: Place | undefined, other: Place): boolean {
  return place?.file === other.file && place.start === other.start;
}
