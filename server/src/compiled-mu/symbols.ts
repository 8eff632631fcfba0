// What each name in one file means. A local is settled here. A function, type or field is left as a name, for the
// program to look up, so that a file's symbols stay valid whatever happens to the other files.
import { isJump } from './primitives';
import { type Binding, bindVariable } from './scope';
import type { Block, Declaration, Operand, Operation, Tree, Variable, Word } from './tree';
import { containerOf, namesIn } from './types';

export type Meaning =
  | { readonly kind: 'local'; readonly binding: Binding }
  | { readonly kind: 'function' | 'type' }
  | { readonly kind: 'field'; readonly container: string | undefined }
  | { readonly kind: 'number' }
  | { readonly kind: 'unknown-variable' | 'unknown-label' };

export interface Occurrence {
  readonly word: Word;
  readonly role: 'declaration' | 'read' | 'write';
  readonly meaning: Meaning;
  /** The declaration that it is in. */
  readonly owner: Declaration;
}

export function findOccurrences({ declarations }: Tree): Occurrence[] {
  return declarations.flatMap((declaration) => new Resolver(declaration).resolve());
}

class Resolver {
  private readonly occurrences: Occurrence[] = [];
  /** The names of each block that we are in, outermost first. */
  private readonly scopes: Map<string, Binding>[] = [new Map()];

  constructor(private readonly owner: Declaration) {}

  resolve(): Occurrence[] {
    const { owner } = this;
    this.add(owner.name, 'declaration', { kind: owner.kind === 'type' ? 'type' : 'function' });
    if (owner.kind === 'type') {
      for (const field of owner.fields) {
        this.add(field.name, 'declaration', { kind: 'field', container: owner.name.text });
        this.resolveType(field);
      }
    } else {
      for (const inout of owner.inouts) this.define(bindVariable('inout', inout));
      for (const output of owner.outputs) this.resolveType(output);
      if (owner.kind === 'function') this.resolveBlock(owner.body);
    }
    return this.occurrences;
  }

  private resolveBlock({ label, statements }: Block): void {
    this.scopes.push(new Map());
    if (label) this.define({ kind: 'label', name: label });
    for (const statement of statements) {
      if (statement.kind === 'block') this.resolveBlock(statement);
      else if (statement.kind === 'operation') this.resolveOperation(statement);
      else {
        if (statement.initializer) this.resolveOperation(statement.initializer);
        this.define(bindVariable('variable', statement.variable));
      }
    }
    this.scopes.pop();
  }

  private resolveOperation({ outputs, name, inouts }: Operation): void {
    for (const output of outputs) this.resolveOperand(output, 'write', 'unknown-variable');
    this.add(name, 'read', { kind: 'function' });
    for (const [position, inout] of inouts.entries()) {
      if (name.text === 'get' && position === 1) this.resolveField(inouts[0], inout);
      else this.resolveOperand(inout, 'read', isJump(name.text) ? 'unknown-label' : 'unknown-variable');
    }
  }

  private resolveField(container: Operand, field: Operand): void {
    const binding = this.lookUp(container.word.text);
    const type = binding?.kind === 'label' ? undefined : binding?.variable.type;
    this.add(field.word, 'read', { kind: 'field', container: containerOf(type) });
  }

  private resolveOperand(
    { kind, word }: Operand,
    role: Occurrence['role'],
    otherwise: 'unknown-variable' | 'unknown-label',
  ): void {
    if (kind === 'string') return;
    const binding = this.lookUp(word.text);
    this.add(word, role, kind === 'number' ? { kind } : binding ? { kind: 'local', binding } : { kind: otherwise });
  }

  private resolveType({ type }: Variable): void {
    for (const name of namesIn(type)) this.add(name, 'read', { kind: 'type' });
  }

  private define(binding: Binding): void {
    this.scopes[this.scopes.length - 1].set(binding.name.text, binding);
    this.add(binding.name, 'declaration', { kind: 'local', binding });
    if (binding.kind !== 'label') this.resolveType(binding.variable);
  }

  private lookUp(name: string): Binding | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  private add(word: Word, role: Occurrence['role'], meaning: Meaning): void {
    if (word.text !== '') this.occurrences.push({ word, role, meaning, owner: this.owner });
  }
}
