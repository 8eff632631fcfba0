import { hexLiteral } from '../../subx/syntax/numbers';
import type { ProgramSymbol } from '../../subx/translate/source-map';
import { flagNames, flags, floatRegisters, registers } from '../../subx/x86/registers';
import type { Children, Scope, Variable } from '../view';
import type { Context } from './context';
import { textAt } from './remarks';
import { cellsOf, valueOf } from './values';

export function scopesOf(context: Context): Scope[] {
  const { map, arguments: args } = context;
  const scopes: (Scope | false)[] = [
    { name: 'Registers', role: 'registers', children: { named: () => listRegisters([...registers, 'eip'], context) } },
    args.length > 0 && { name: 'Arguments', role: 'arguments', children: { named: () => listArguments(context) } },
    context.isInnermost && { name: 'Flags', children: { named: () => listFlags(context) } },
    context.isInnermost && {
      name: 'Float registers',
      children: { named: () => listRegisters(floatRegisters, context) },
    },
    { name: 'Stack', children: stackOf(context) },
    map.globals.length > 0 && {
      name: 'Globals',
      children: { named: () => map.globals.map((global) => globalVariable(global, context)) },
    },
  ];
  return scopes.filter((scope) => scope !== false);
}

function listRegisters(names: readonly string[], context: Context): Variable[] {
  return names.flatMap((name) => {
    const datum = context.register(name);
    return datum ? { name, ...valueOf(datum, name, context) } : [];
  });
}

function listFlags(context: Context): Variable[] {
  return listRegisters(flags, context).map((variable, index) => ({ ...variable, type: flagNames[flags[index]] }));
}

function listArguments(context: Context): Variable[] {
  return context.arguments.map(({ name, type, address }) => {
    const value = valueOf(context.load('word', address), name, context);
    return { ...value, name, type: type ?? value.type };
  });
}

/** From the top of the stack to the function's last argument, each word named as the function would write it. */
function stackOf(context: Context): Children {
  const { memory, stackEnd, arguments: args } = context;
  const [top, base] = ['esp', 'ebp'].map((name) => (context.register(name)?.number ?? 0) >>> 0);
  const end = stackEnd + 4 * args.length;
  const hasFrame = top <= base && base < stackEnd;
  const [register, origin] = hasFrame ? ['ebp', base] : ['esp', top];
  const count = memory.extent(top, Math.max(0, end - top), 'read') >> 2;
  return {
    indexed: {
      count,
      at(index) {
        const address = top + 4 * index;
        const offset = address - origin;
        const name = offset === 0 ? `*${register}` : `*(${register}${offset > 0 ? '+' : ''}${hexLiteral(offset)})`;
        return { name, ...valueOf(context.load('word', address), name, context) };
      },
    },
  };
}

/** One word or byte is shown as its value, and anything longer as its words. */
function globalVariable({ name, address, size }: ProgramSymbol, context: Context): Variable {
  if (size === 4) return { name, ...valueOf(context.load('word', address), `*${name}`, context) };
  if (size === 1) return { name, ...valueOf(context.load('byte', address), `byte *${name}`, context) };
  return {
    name,
    text: textAt(address, context.memory, size) ?? `${size} bytes`,
    expression: name,
    memoryAddress: address,
    ...(size > 0 && { storage: { address, count: size }, children: cellsOf(address, size, name, context) }),
  };
}
