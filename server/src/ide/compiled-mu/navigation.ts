import type { Program } from '../../compiled-mu/program';
import { namesIn } from '../../compiled-mu/types';
import type { Unit } from '../../compiled-mu/unit';
import type { Place } from '../../source/span';
import type { CompiledMuPrograms, LinkedProgram } from '../../workspace/compiled-mu/programs';
import type { Workspace } from '../../workspace/workspace';
import type { Reference } from '../features';
import { findSubxLabel, findSubxMentions } from './subx-links';
import { declarationOf, type Target, targetAt, targetOf, typeNamed } from './target';

/** A function that has only a `sig` is defined at its SubX label. The `sig` stands in when we cannot find that. */
export function definition(workspace: Workspace, program: LinkedProgram, offset: number): Place[] {
  const target = targetAt(program, offset);
  const place = labelOf(workspace, program, target) ?? declarationOf(target);
  return place ? [place] : [];
}

export function typeDefinition(program: Program, offset: number): Place[] {
  const target = targetAt(program, offset);
  const binding = target?.kind === 'local' && target.binding.kind !== 'label' ? target.binding : undefined;
  const variable = target?.kind === 'field' ? target.field : binding?.variable;
  return namesIn(variable?.type).flatMap(({ text }) => declarationOf(typeNamed(program, text)) ?? []);
}

export function references(programs: CompiledMuPrograms, program: LinkedProgram, offset: number): Reference[] {
  const target = targetAt(program, offset);
  const declaration = declarationOf(target);
  if (!target || !declaration) return [];
  const name = declaration.file.text.slice(declaration.start, declaration.end);
  const mentionsIn = (unit: Unit): Reference[] =>
    unit.occurrences
      .filter((occurrence) => occurrence.word.text === name)
      .filter((occurrence) => isAt(declarationOf(targetOf(programs.of(unit.file), occurrence)), declaration))
      .map(({ word, role }) => ({ place: unit.placeOf(word), role }));

  if (target.kind === 'local') return mentionsIn(target.unit);
  const inMu = programs.mentioning(name, program).flatMap(mentionsIn);
  if (target.kind !== 'function') return inMu;
  const { workspace } = programs;
  return [...inMu, ...findSubxMentions(workspace, program, name, labelOf(workspace, program, target))];
}

export function labelOf(workspace: Workspace, program: LinkedProgram, target: Target | undefined): Place | undefined {
  const isSignature = target?.kind === 'function' && target.declaration.kind === 'signature';
  return isSignature ? findSubxLabel(workspace, program, target.declaration.name.text) : undefined;
}

function isAt(place: Place | undefined, other: Place): boolean {
  return place?.file === other.file && place.start === other.start;
}
