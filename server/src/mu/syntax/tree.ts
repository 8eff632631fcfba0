import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';

/**
 * A parsed file. Its items tile the text: each holds one form, the comments and blank lines before it, and the rest
 * of its last line.
 */
export interface SyntaxTree {
  readonly file: SourceFile;
  readonly items: readonly Item[];
  /** What is wrong with the file as a whole. Some damage leaves no items. */
  readonly damage?: Diagnostic;
}

/** A form at its place. Every span inside the form counts from `offset`, so the form survives edits around it. */
export interface Item {
  readonly offset: number;
  /** The form's kind and name, to be had without `form`, which an outline parses on first use. */
  readonly kind: Form['kind'];
  readonly name: string;
  readonly form: Form;
}

/** A span inside one form: a place that stays valid for as long as the form is unchanged. */
export interface Site extends Span {
  readonly form: Form;
}

export type Form = RecipeForm | ContainerForm | AbbreviationForm | FragmentForm | ScenarioForm | StrayForm;

/** The span runs from the keyword to the closing bracket; `source` also has what surrounds that. */
export interface FormBase extends Span {
  /** The text that this form's spans index. */
  readonly source: string;
  readonly keyword: Word;
  readonly name: Word;
  /** All comments in `source`, in order, each with its `#`. Those inside text literals are text. */
  readonly comments: readonly Word[];
  readonly errors: readonly SyntaxProblem[];
}

/** `def`, `recipe`, `def!` or `recipe!`. */
export interface RecipeForm extends FormBase {
  readonly kind: 'recipe';
  readonly ingredients: readonly Reagent[];
  readonly arrow: Span | undefined;
  readonly products: readonly Reagent[];
  readonly body: Block;
}

/** `container` or `exclusive-container`. */
export interface ContainerForm extends FormBase {
  readonly kind: 'container';
  /** The `_elem` of `list:_elem`. */
  readonly parameters: readonly Word[];
  readonly body: Brackets;
  readonly elements: readonly Reagent[];
}

/** `type name = definition`. */
export interface AbbreviationForm extends FormBase {
  readonly kind: 'abbreviation';
  readonly definition: Term | undefined;
}

/** `before` or `after`. The name is the waypoint. */
export interface FragmentForm extends FormBase {
  readonly kind: 'fragment';
  readonly body: Block;
}

/** `scenario` or `pending-scenario`. */
export interface ScenarioForm extends FormBase {
  readonly kind: 'scenario';
  readonly body: Block;
}

/** Text that starts no form, with its error; or, with none, the comments and blank lines that end a file. */
export interface StrayForm extends FormBase {
  readonly kind: 'stray';
}

/** From `[` to just past `]`, or to where the parser gave up on finding it. */
export interface Brackets extends Span {
  readonly closed: boolean;
}

export interface Block extends Brackets {
  readonly statements: readonly Statement[];
}

export type Statement = Label | Instruction;

/** `{`, `}`, a jump target such as `+done`, or a waypoint such as `<setup>`. */
export interface Label extends Word {
  readonly kind: 'label';
}

export interface Instruction extends Span {
  readonly kind: 'instruction';
  readonly products: readonly Reagent[];
  readonly arrow: Span | undefined;
  readonly operation: Word;
  readonly ingredients: readonly Reagent[];
}

export type Reagent = NamedReagent | TextLiteral;

/** `*name:type/property:value`, or dilated: `{name: type, property: value}`. A number is a name too. */
export interface NamedReagent extends Word {
  readonly kind: 'named';
  /** How many `*` come before the name. */
  readonly stars: number;
  readonly name: Word;
  /** The name as a tree, where it is one: `{(list num): type}`. */
  readonly nameTree: TermList | undefined;
  readonly type: Term | undefined;
  readonly properties: readonly Property[];
}

export interface Property {
  readonly key: Word;
  readonly value: Term | undefined;
}

export interface TextLiteral extends Brackets {
  readonly kind: 'text';
  /** What the program sees: escapes resolved, and each line ending as `\n`. It has as many lines as its source. */
  readonly value: string;
  /** The statements of `run [ ]` and `assume-console [ ]`. */
  readonly body: Block | undefined;
}

/** A type or a property's value: `a`, `a:b:c`, or `(a (b c))`. */
export type Term = Atom | TermList;

export interface Atom extends Word {
  readonly kind: 'atom';
}

export interface TermList extends Span {
  readonly kind: 'list';
  readonly items: readonly Term[];
}

/** A word that is missing has empty text, and sits where it would be typed. */
export interface Word extends Span {
  readonly text: string;
}

export interface SyntaxProblem extends Span {
  readonly code: SyntaxCode;
  readonly message: string;
  readonly hint: string | undefined;
}

export type SyntaxCode =
  | 'unknown-form'
  | 'incomplete-form'
  | 'missing-bracket'
  | 'missing-space'
  | 'unbalanced-bracket'
  | 'header-arrow'
  | 'missing-operation'
  | 'invalid-reagent'
  | 'elements-on-one-line'
  | 'nested-too-deeply';
