// The checks that need no types: that each name is defined, and defined once.
import { blameDamage } from '../source/damage';
import type { Diagnostic } from '../source/diagnostic';
import type { Place, Span } from '../source/span';
import { didYouMean, similarNames } from '../source/suggest';
import type { Code } from './codes';
import { PRIMITIVES } from './primitives';
import { findFunction, functionNames, type Program } from './program';
import { bindingsAt } from './scope';
import type { Occurrence } from './symbols';
import type { Unit } from './unit';

/** With no library in sight, more unknown functions than this are likelier to be the library's than mistakes. */
const MOST_UNKNOWN_WITHOUT_LIBRARY = 2;
/** Each suggestion searches every name, so a file that is all errors gets only so many. */
const MOST_ERRORS = 500;

const LIBRARY_HINT =
  "Mu's library (400.mu and the other numbered files) is not in this folder or above it: " +
  "put this file under it, or list the program's files in the setting 'mu.programs'";

/** The problems of a program's first file. */
export function checkFile(program: Program): readonly Diagnostic[] {
  const [unit] = program.units;
  const { file, diagnostics: syntaxErrors, damage } = unit.tree;
  const lineOf = ({ start }: Span): number => file.positionAt(start).line;
  const brokenLines = new Set(syntaxErrors.map(({ place }) => lineOf(place)));
  const unresolved = unit.occurrences
    .filter((occurrence) => isUnresolved(program, occurrence) && !brokenLines.has(lineOf(occurrence.word)))
    .slice(0, MOST_ERRORS);
  const calls = unresolved.filter(({ meaning }) => meaning.kind === 'function');
  const diagnostics = [
    ...syntaxErrors.slice(0, MOST_ERRORS),
    ...duplicates(unit).slice(0, MOST_ERRORS),
    ...unresolved.filter(({ meaning }) => meaning.kind !== 'function').map((use) => unknownVariable(unit, use)),
    ...unknownFunctions(program, calls),
  ];
  return blameDamage(
    [damage],
    diagnostics.sort((a, b) => a.place.start - b.place.start),
  );
}

function isUnresolved(program: Program, { word, meaning }: Occurrence): boolean {
  if (meaning.kind !== 'function') return meaning.kind === 'unknown-variable' || meaning.kind === 'unknown-label';
  if (PRIMITIVES.has(word.text) || findFunction(program, word.text)) return false;
  // A damaged neighbour has its own message, and may define more than we could read.
  return !program.units.slice(1).some(({ tree, file }) => tree.damage && file.text.includes(`fn ${word.text}`));
}

function duplicates(unit: Unit): Diagnostic[] {
  return unit.tree.declarations.flatMap((declaration): Diagnostic[] => {
    const { kind, name } = declaration;
    const first = unit.functions.get(name.text);
    if (kind !== 'function' || first?.kind !== 'function' || first === declaration) return [];
    return [
      {
        severity: 'error',
        code: 'duplicate-function' satisfies Code,
        message: `fn ${name.text} defined more than once`,
        place: unit.placeOf(name),
        related: [{ place: unit.placeOf(first.name), message: 'first defined here' }],
      },
    ];
  });
}

function unknownVariable(unit: Unit, { word, meaning, owner }: Occurrence): Diagnostic {
  const place = unit.placeOf(word);
  const isLabel = meaning.kind === 'unknown-label';
  const bindings = owner.kind === 'function' ? bindingsAt(owner, word.start) : [];
  const names = bindings.filter(({ kind }) => (kind === 'label') === isLabel).map(({ name }) => name.text);
  return {
    severity: 'error',
    code: 'unknown-variable' satisfies Code,
    message: `fn ${owner.name.text}: unknown variable '${word.text}'`,
    place,
    hint: isLabel ? 'a jump can name only a block that it is inside' : undefined,
    ...didYouMean(word.text, place, names),
  };
}

function unknownFunctions(program: Program, calls: readonly Occurrence[]): Diagnostic[] {
  if (calls.length === 0) return [];
  const [unit] = program.units;
  const known = [...functionNames(program), ...PRIMITIVES.keys()];
  const report = ({ word }: Occurrence): Diagnostic => ({
    severity: 'error',
    code: 'unknown-function' satisfies Code,
    message: `unknown function '${word.text}'`,
    place: unit.placeOf(word),
    hint: program.hasLibrary ? "define it with 'fn', or if SubX defines it, declare it with 'sig'" : LIBRARY_HINT,
    ...didYouMean(word.text, unit.placeOf(word), known),
  });
  if (program.hasLibrary) return calls.map(report);

  const isSlip = ({ word }: Occurrence): boolean => similarNames(word.text, known).length > 0;
  const strangers = calls.filter((call) => !isSlip(call));
  const names = [...new Set(strangers.map(({ word }) => word.text))];
  if (names.length <= MOST_UNKNOWN_WITHOUT_LIBRARY) return calls.map(report);
  return [missingLibrary(unit.placeOf(strangers[0].word), names), ...calls.filter(isSlip).map(report)];
}

function missingLibrary(place: Place, names: readonly string[]): Diagnostic {
  const [first, second] = names;
  return {
    severity: 'warning',
    code: 'missing-library' satisfies Code,
    message: `cannot check the calls to '${first}', '${second}' and ${names.length - 2} more without Mu's library`,
    place,
    hint: LIBRARY_HINT,
  };
}
