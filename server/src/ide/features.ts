// The plain data that editor features answer with, in any language. A `Span` is in the file that was asked about.
import type { CompletionItemKind, SymbolKind } from 'vscode-languageserver-types';
import type { Edit, Fix } from '../source/diagnostic';
import type { Place, Span } from '../source/span';
import type { Documentation } from './documentation';

export interface Hover {
  readonly span: Span;
  readonly contents: Documentation;
}

export interface Reference {
  readonly place: Place;
  readonly role: 'declaration' | 'read' | 'write';
}

/** Why a request cannot be granted, as a sentence for the user. */
export interface Refusal {
  readonly refusal: string;
}

export interface Completions {
  /** The word so far, which an item replaces. It is on one line and touches the cursor. */
  readonly span: Span;
  /** The best first. */
  readonly items: readonly Completion[];
}

export interface Completion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  /** A type or a header, on one line. */
  readonly detail?: string;
  /** Called only for an item that the user looks at. */
  readonly documentation?: () => Documentation;
  /** What the typed word is matched against; by default, the label. */
  readonly filterText?: string;
  /** By default, the label. */
  readonly insertText?: string;
  /** Replaces `insertText` where the editor knows snippets. It holds none of the user's text. */
  readonly snippet?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

export interface Signature {
  readonly label: string;
  /** Where each parameter is in `label`. */
  readonly parameters: readonly Span[];
  readonly documentation?: Documentation;
}

/** Something defined, as the outline, the symbol search and the call hierarchy show it. */
export interface Definition {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  /** Its name. */
  readonly place: Place;
  /** All of it. */
  readonly extent: Span;
  readonly children?: readonly Definition[];
}

export interface Calls {
  /** The caller of incoming calls, or the callee of outgoing ones. */
  readonly other: Definition;
  /** In the caller's file. */
  readonly sites: readonly Span[];
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  /** A `type` clings to the word before it, a `parameter` has a gap after it, and a `note` a gap before it. */
  readonly kind: 'type' | 'parameter' | 'note';
  readonly tooltip?: string;
  /** What a double click inserts at `offset`. */
  readonly insertText?: string;
}

export const tokenTypes = [
  'function',
  'macro',
  'keyword',
  'variable',
  'parameter',
  'property',
  'type',
  'struct',
  'enum',
  'enumMember',
  'typeParameter',
  'label',
  'namespace',
  'decorator',
  'number',
  'string',
  'comment',
  'operator',
] as const;

export const tokenModifiers = ['declaration', 'readonly', 'modification', 'defaultLibrary', 'static'] as const;

/** Tokens may come in any order. Each is on one line, and none overlap. */
export interface SemanticToken {
  readonly span: Span;
  readonly type: (typeof tokenTypes)[number];
  readonly modifiers?: readonly (typeof tokenModifiers)[number][];
}

/** The lines after the one where `span` starts, through the one where it ends, fold away. */
export interface Fold {
  readonly span: Span;
  readonly kind?: 'comment' | 'region';
}

/** A change offered where nothing is wrong. A diagnostic carries its own fixes. */
export type Refactoring = Fix;

export type RenameResult = { readonly edits: readonly Edit[] } | Refusal;

/** Something that gets a lens. A test also appears in the Test Explorer. */
export interface Runnable {
  readonly kind: 'main' | 'test';
  readonly name: string;
  /** Its name. */
  readonly place: Place;
  /** All of it. */
  readonly extent: Span;
  readonly actions: readonly RunAction[];
}

export type RunAction = 'run' | 'debug' | 'trace';

/** What a file is taken to be, for the language status and for running it. */
export interface ProgramSummary {
  /** Such as `Mu 2017`, `SubX` or `Compiled Mu`. */
  readonly language: string;
  /** How that was told, in a few words. */
  readonly reason?: string;
  /** In the order that a command loads them, without the bundled library. */
  readonly paths: readonly string[];
  readonly edition?: number;
  /** Why it cannot run, if its language cannot. */
  readonly refusal?: string;
}
