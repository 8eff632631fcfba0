import type { Severity } from '../../source/diagnostic';
import { primitiveCodes } from '../primitives/problem';
import type { SyntaxCode } from '../syntax/tree';

export interface CodeEntry {
  readonly severity: Severity;
  /** One sentence, with code in backticks. */
  readonly description: string;
  /** What it marks has no effect. */
  readonly faded?: true;
}

const syntaxErrors: Readonly<Record<SyntaxCode, string>> = {
  'unknown-form': 'Text outside any recipe, container, type, fragment or scenario.',
  'incomplete-form': 'A definition lacks its name, or a `type` statement lacks a part.',
  'missing-bracket': 'A header does not end with `[`.',
  'missing-space': 'A `[` is joined to the word before it.',
  'unbalanced-bracket': 'A bracket or a parenthesis has no partner.',
  'header-arrow': 'A header has `<-` where `->` belongs.',
  'missing-operation': 'Nothing follows `<-`.',
  'invalid-reagent': 'A reagent has no name.',
  'elements-on-one-line': 'A line of a container has more than one element.',
  'nested-too-deeply': 'Types, braces or `run` blocks are nested more than 100 deep.',
};

const declarationErrors = {
  'redefined-recipe': 'A recipe has the name and the types of an earlier one, and does not say `def!`.',
  'redefined-type': 'An abbreviation is defined twice.',
  'redefined-scenario': 'Two scenarios have the same name.',
  'invalid-name': "A recipe's name has `_` in it, or a variable's name starts like a label.",
  'unknown-type': 'No container or abbreviation has this name.',
  'invalid-type-ingredient':
    "A container's type ingredient lacks its `_`, repeats, or differs between its definitions.",
  'missing-type-ingredient': 'A generic container is named without the types that it takes.',
  'endless-type': 'A container holds itself, an abbreviation mentions itself, or a type is past the limit on size.',
  'unsized-array': 'A variable or a field is an array of no fixed length.',
  'unknown-waypoint': 'No recipe has the waypoint that a `before` or `after` names.',
  'endless-fragment': 'A fragment includes its own waypoint, or fragments grow a recipe past the limit.',
  'repeated-ingredient': 'A header has two ingredients of one name.',
  'contained-in': '`/contained-in` names no ingredient or product of its header.',
  'main-header': '`main` takes something other than texts, or gives something other than one number.',
} as const;

const bodyErrors = {
  'misused-form': '`local-scope`, `return-if`, `run` or `assume-screen` has the wrong shape or is in the wrong place.',
  'missing-type': 'A name has no type, and none can be deduced.',
  'multiple-types': 'One name is given two types in one recipe.',
  'unwritten-variable': 'A variable is read before anything is written to it.',
  'ingredient-not-loaded': 'An ingredient is read with no `load-ingredients` before it.',
  'missing-local-scope': 'A recipe with named variables does not start with `local-scope`.',
  'names-and-numbers': 'A recipe has both named variables and numbered slots.',
  'lookup-of-non-address': '`*` is applied to something that is not an address.',
  'unknown-element': 'A container has no field or variant of this name.',
  'space-names': 'A space variable does not say with `/names` whose variables it holds.',
  'surrounding-space': '`/space` is used, but slot 0 does not hold a space whose recipe is known.',
  'unbalanced-brace': 'A brace has no partner, or a `break` or `loop` is outside any braces.',
  'duplicate-label': 'A recipe has two labels of one name.',
  'jump-target': 'A jump is not aimed at a label of its recipe.',
  'unknown-recipe': 'No recipe or primitive has this name.',
  'no-matching-call': 'No overload of a recipe suits the types in a call.',
  'type-ingredient-conflict': 'A call would make one type ingredient stand for two types.',
  'endless-generic': 'Generic recipes instantiate one another past the limit.',
  'return-count': '`return` gives more values than the header has products.',
  'return-type': '`return` gives a value of another type than the header says.',
  'immutable-ingredient': 'A recipe modifies an ingredient that is not among its products.',
  'unknown-mutability': 'An ingredient that may not change is passed to a recipe with no header.',
  'real-hardware': 'A recipe other than `main` passes 0, the real device, for a screen, a console or resources.',
  'other-edition': 'A construct belongs to another edition of Mu than the one that the program is read in.',
} as const;

const warnings = {
  'unused-variable': { description: 'A variable is given a value that nothing reads.', faded: true },
  'unreachable-code': { description: 'Nothing leads to these instructions.', faded: true },
  'unloaded-ingredients': { description: 'A recipe has ingredients in its header, and never loads them.' },
  'address-as-number': { description: 'An address is stored as a number, where its payload was likely meant.' },
  'outer-variable': { description: 'The surrounding space has no variable of this name, so it stands for slot 0.' },
  'unclosed-brace': { description: 'A `{` has no `}`.' },
} as const;

const errors = { ...syntaxErrors, ...declarationErrors, ...bodyErrors, ...primitiveCodes };

export type CheckCode = keyof typeof errors | keyof typeof warnings;

/** Every code that parsing and checking Mu can give. */
export const muCodes = Object.fromEntries([
  ...Object.entries(errors).map(([code, description]) => [code, { severity: 'error', description }]),
  ...Object.entries(warnings).map(([code, entry]) => [code, { severity: 'warning', ...entry }]),
]) as Readonly<Record<CheckCode, CodeEntry>>;
