import type { Primitive } from '../../compiled-mu/primitives';
import { printDeclaration, printVariable } from '../../compiled-mu/print';
import type { Binding } from '../../compiled-mu/scope';
import { readLine } from '../../compiled-mu/tokens';
import { BUILT_IN_TYPES } from '../../compiled-mu/types';
import type { Place } from '../../source/span';
import { code, type Documentation, prose } from '../documentation';
import { declarationOf, type Target } from './target';

export function describe(target: Target): Documentation {
  const comment = commentOn(declarationOf(target));
  switch (target.kind) {
    case 'local':
      return [code('mu', printBinding(target.binding)), ...(target.binding.kind === 'inout' ? [] : comment)];
    case 'function':
    case 'type':
      return [code('mu', printDeclaration(target.declaration)), ...comment];
    case 'field':
      return [
        code('mu', printVariable(target.field)),
        prose(`A field of \`${target.declaration.name.text}\`.`),
        ...comment,
      ];
    case 'primitive':
      return [code('mu', printPrimitive(target.primitive)), prose(target.primitive.doc)];
    case 'built-in-type':
      return [code('mu', target.name), prose(BUILT_IN_TYPES.get(target.name) ?? '')];
    case 'number':
      return describeNumber(target.text);
  }
}

export function printPrimitive({ output, name, inouts }: Primitive): string {
  return `${output ? `${output} <- ` : ''}${name} ${inouts.join(', ')}`.trimEnd();
}

/** The comment lines just above `place`, or else the comment that ends its line. SubX writes comments the same way. */
export function commentOn(place: Place | undefined): Documentation {
  if (!place) return [];
  const { file } = place;
  const { line } = file.positionAt(place.start);
  const lines: string[] = [];
  for (let above = line - 1; /^\s*#(?!\?)/.test(file.lineText(above)); above--) lines.unshift(file.lineText(above));
  const { comment } = readLine(file, line);
  if (lines.length === 0 && comment) lines.push(file.text.slice(comment.start, comment.end));
  return lines.length > 0 ? [prose(lines.map((text) => text.replace(/^\s*#+ ?/, '')).join('\n'))] : [];
}

function printBinding(binding: Binding): string {
  if (binding.kind === 'label') return `${binding.name.text}: {`;
  return `${binding.kind === 'variable' ? 'var ' : ''}${printVariable(binding.variable)}`;
}

function describeNumber(text: string): Documentation {
  if (!/^-?0x[\da-f]{1,8}$/.test(text)) return [];
  const value = Number.parseInt(text, 16);
  const character = value >= 0x20 && value < 0x7f ? `, the character '${String.fromCharCode(value)}'` : '';
  return [code('text', `${text} is ${value}${character}`)];
}
