import { CompletionItemKind } from 'vscode-languageserver-types';
import { isJump, PRIMITIVES } from '../../compiled-mu/primitives';
import { printInterface, printType } from '../../compiled-mu/print';
import { findFunction, findType, functionNames, type Program, typeNames } from '../../compiled-mu/program';
import { REGISTERS } from '../../compiled-mu/registers';
import { type Binding, bindingsAt } from '../../compiled-mu/scope';
import type { Word } from '../../compiled-mu/tree';
import { BUILT_IN_TYPES, containerOf } from '../../compiled-mu/types';
import type { Completion, Completions } from '../features';
import { cursorAt, type Slot } from './cursor';
import { describe, printPrimitive } from './describe';
import { operationNamed, type Target, typeNamed } from './target';

const keyword = (label: string, snippet: string): Completion => ({ label, kind: CompletionItemKind.Keyword, snippet });

const DECLARATIONS = [
  keyword('fn', 'fn ${1:name} {\n\t$0\n}'),
  keyword('type', 'type ${1:name} {\n\t$0\n}'),
  keyword('sig', 'sig ${1:name}'),
];

const VAR = keyword('var', 'var ${1:name}/${2:eax}: ${3:int} <- ${0:copy 0}');

export function completions(program: Program, offset: number): Completions | undefined {
  const { slot, word, lineStart, owner } = cursorAt(program.units[0], offset);
  if (!slot || /^["\d-]|\//.test(word.text)) return undefined;
  const bindings = owner?.kind === 'function' ? bindingsAt(owner, lineStart) : [];
  return { span: word, items: itemsFor(program, slot, bindings) };
}

function itemsFor(program: Program, slot: Slot, bindings: readonly Binding[]): readonly Completion[] {
  const locals = (wanted: (binding: Binding) => boolean): Completion[] =>
    bindings
      .filter(wanted)
      .flatMap((binding) => item(binding.name.text, { kind: 'local', unit: program.units[0], binding }));
  switch (slot.kind) {
    case 'keyword':
      return DECLARATIONS;
    case 'register':
      return REGISTERS.map((label) => ({ label, kind: CompletionItemKind.Constant }));
    case 'type':
      return [...new Set([...BUILT_IN_TYPES.keys(), ...typeNames(program)])].flatMap((name) =>
        item(name, typeNamed(program, name)),
      );
    case 'statement':
      return [...locals(isInRegister), VAR, ...operations(program, callables(program))];
    case 'operation':
      return operations(
        program,
        callables(program).filter((name) => hasOutput(program, name)),
      );
    case 'inout':
      if (slot.operation === 'get' && slot.before.length === 1) return fields(program, bindings, slot.before[0]);
      return locals(({ kind }) => (kind === 'label') === isJump(slot.operation));
  }
}

/** The file's own functions, then the primitives, then the rest. Nothing calls a test. */
function callables(program: Program): string[] {
  const names = new Set([...program.units[0].functions.keys(), ...PRIMITIVES.keys(), ...functionNames(program)]);
  return [...names].filter((name) => !name.startsWith('test-'));
}

function operations(program: Program, names: readonly string[]): Completion[] {
  return names.flatMap((name) => item(name, operationNamed(program, name)));
}

function hasOutput(program: Program, name: string): boolean {
  return PRIMITIVES.get(name)?.output !== undefined || Boolean(findFunction(program, name)?.declaration.outputs.length);
}

function isInRegister(binding: Binding): boolean {
  return binding.kind === 'variable' && binding.variable.register !== undefined;
}

function fields(program: Program, bindings: readonly Binding[], container: Word): Completion[] {
  const binding = bindings.find(({ name }) => name.text === container.text.replace(/^\*/, ''));
  const type = binding && binding.kind !== 'label' ? findType(program, containerOf(binding.variable.type)) : undefined;
  return type?.declaration.fields.flatMap((field) => item(field.name.text, { kind: 'field', field, ...type })) ?? [];
}

function item(label: string, target: Target | undefined): Completion[] {
  return target ? [{ label, ...summaryOf(target), documentation: () => describe(target) }] : [];
}

function summaryOf(target: Target): Pick<Completion, 'kind' | 'detail'> {
  switch (target.kind) {
    case 'local':
      if (target.binding.kind === 'label') return { kind: CompletionItemKind.Reference };
      return { kind: CompletionItemKind.Variable, detail: printType(target.binding.variable.type) };
    case 'function':
      return { kind: CompletionItemKind.Function, detail: printInterface(target.declaration) };
    case 'primitive':
      return { kind: CompletionItemKind.Operator, detail: printPrimitive(target.primitive) };
    case 'field':
      return { kind: CompletionItemKind.Field, detail: printType(target.field.type) };
    default:
      return { kind: CompletionItemKind.Struct };
  }
}
