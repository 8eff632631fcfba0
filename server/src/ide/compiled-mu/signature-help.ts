import { printDeclaration, printVariable } from '../../compiled-mu/print';
import type { Program } from '../../compiled-mu/program';
import type { Span } from '../../source/span';
import type { SignatureHelp } from '../features';
import { cursorAt } from './cursor';
import { describe, printPrimitive } from './describe';
import { operationNamed } from './target';

export function signatureHelp(program: Program, offset: number): SignatureHelp | undefined {
  const { slot } = cursorAt(program.units[0], offset);
  if (slot?.kind !== 'inout') return undefined;
  const target = operationNamed(program, slot.operation);
  if (target?.kind !== 'function' && target?.kind !== 'primitive') return undefined;
  const [label, inouts] =
    target.kind === 'function'
      ? [printDeclaration(target.declaration), target.declaration.inouts.map(printVariable)]
      : [printPrimitive(target.primitive), target.primitive.inouts];
  const afterName = label.indexOf(`${slot.operation} `, target.kind === 'function' ? 'fn '.length : 0);
  const parameters = listedFrom(afterName + slot.operation.length + 1, inouts);
  const signature = { label, parameters, documentation: describe(target).slice(1) };
  return { signatures: [signature], activeSignature: 0, activeParameter: slot.before.length };
}

/** Where each item is, when they are joined by commas from `start` on. */
function listedFrom(start: number, items: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const item of items) {
    const from = spans.length > 0 ? spans[spans.length - 1].end + ', '.length : start;
    spans.push({ start: from, end: from + item.length });
  }
  return spans;
}
