import type { Declaration, Header, Type, Variable } from './tree';

export function printType(type: Type | undefined): string {
  if (!type) return '?';
  return type.kind === 'named' ? type.text : `(${type.parts.map(printType).join(' ')})`;
}

export function printVariable({ name, register, type }: Variable): string {
  return `${name.text}${register ? `/${register.text}` : ''}: ${printType(type)}`;
}

/** What follows a function's name. */
export function printInterface({ inouts, outputs }: Header): string {
  const results = outputs.length > 0 ? ` -> ${outputs.map(printVariable).join(', ')}` : '';
  return `${inouts.map(printVariable).join(', ')}${results}`.trimStart();
}

/** A function's header, or a type with its fields. */
export function printDeclaration(declaration: Declaration): string {
  if (declaration.kind === 'type') {
    const fields = declaration.fields.map((field) => `  ${printVariable(field)}\n`);
    return `type ${declaration.name.text} {\n${fields.join('')}}`;
  }
  const keyword = declaration.kind === 'function' ? 'fn' : 'sig';
  return `${keyword} ${declaration.name.text} ${printInterface(declaration)}`.trimEnd();
}
