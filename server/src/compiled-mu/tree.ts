// The syntax of compiled Mu. Parsing always gives a tree: a missing name is an empty word where the name should be, and
// any other missing part is absent. Every span counts from the start of the file.
import type { Diagnostic } from '../source/diagnostic';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';

export interface Tree {
  readonly file: SourceFile;
  readonly declarations: readonly Declaration[];
  /** Those that have a line to themselves. */
  readonly comments: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
  readonly damage: Diagnostic | undefined;
}

export interface Word extends Span {
  readonly text: string;
}

export type Declaration = FunctionDefinition | Signature | TypeDefinition;

export type Callable = FunctionDefinition | Signature;

export interface Header {
  readonly name: Word;
  readonly inouts: readonly Variable[];
  readonly outputs: readonly Variable[];
}

/** `fn name inouts -> outputs { ... }` */
export interface FunctionDefinition extends Span, Header {
  readonly kind: 'function';
  readonly body: Block;
}

/** `sig name inouts -> outputs`, which promises that SubX defines the function. */
export interface Signature extends Span, Header {
  readonly kind: 'signature';
}

/** `type name { fields }` */
export interface TypeDefinition extends Span {
  readonly kind: 'type';
  readonly name: Word;
  readonly fields: readonly Variable[];
}

/** `name: type` or `name/register: type`, as a local, an inout, an output or a field. */
export interface Variable extends Span {
  readonly name: Word;
  readonly register?: Word;
  readonly type?: Type;
}

export type Type = NamedType | CompoundType;

/** `int`, the parameter `_T`, or the `8` of `(array byte 8)`. */
export interface NamedType extends Word {
  readonly kind: 'named';
}

/** `(addr array byte)`, which nests to the right: an address of an array of bytes. */
export interface CompoundType extends Span {
  readonly kind: 'compound';
  readonly parts: readonly Type[];
}

export type Statement = Block | VariableDefinition | Operation;

export interface Block extends Span {
  readonly kind: 'block';
  readonly label?: Word;
  readonly statements: readonly Statement[];
}

export interface VariableDefinition extends Span {
  readonly kind: 'var';
  readonly variable: Variable;
  /** Its one output is the variable, so it lists none. */
  readonly initializer?: Operation;
}

/** `outputs <- name inouts`: a primitive, or a call. */
export interface Operation extends Span {
  readonly kind: 'operation';
  readonly outputs: readonly Operand[];
  readonly name: Word;
  readonly inouts: readonly Operand[];
}

export interface Operand extends Span {
  /** A `name` is a variable, a block's label or a field, as the operation decides. */
  readonly kind: 'name' | 'dereference' | 'number' | 'string';
  /** Without the `*` before it or a `/note` after it. */
  readonly word: Word;
}
