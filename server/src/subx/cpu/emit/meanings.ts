// What each instruction does, written once for both flavours. Every value is a signed 32-bit integer.
import type { Condition } from '../../x86/conditions';
import type { Instruction } from '../../x86/decode';
import type { Operation } from '../../x86/opcode';
import type { Code, Flavour } from './flavour';
import { Operands } from './operands';

type Meaning = (operands: Operands) => Code;

export function emitInstruction(instruction: Instruction, flavour: Flavour): Code {
  const operands = new Operands(instruction, flavour);
  const effect = meanings[instruction.form.operation](operands);
  return `{ ${operands.preparation} ${effect} }`;
}

const holds: Readonly<Record<Condition['suffix'], Code>> = {
  o: 'overflow < 0',
  no: 'overflow >= 0',
  b: 'carry !== 0',
  ae: 'carry === 0',
  e: 'nonzero === 0',
  ne: 'nonzero !== 0',
  be: 'carry !== 0 || nonzero === 0',
  a: 'carry === 0 && nonzero !== 0',
  l: '(sign ^ overflow) < 0',
  ge: '(sign ^ overflow) >= 0',
  le: 'nonzero === 0 || (sign ^ overflow) < 0',
  g: 'nonzero !== 0 && (sign ^ overflow) >= 0',
};

function condition({ instruction: { form } }: Operands): Code {
  return form.condition ? holds[form.condition.suffix] : 'true';
}

/** A result computed from `a` and `b`, and the flags that it leaves, which may also depend on `result`. */
interface Formula {
  readonly result: Code;
  readonly carry: Code;
  readonly overflow: Code;
}

const sum: Formula = {
  result: 'a + b',
  carry: '+(result >>> 0 < a >>> 0)',
  overflow: '(a ^ result) & (b ^ result)',
};
const difference: Formula = {
  result: 'a - b',
  carry: '+(a >>> 0 < b >>> 0)',
  overflow: '(a ^ b) & (a ^ result)',
};
const bitwise = (operator: string): Formula => ({ result: `a ${operator} b`, carry: '0', overflow: '0' });

function compute({ result, carry, overflow }: Formula): Code {
  return `const result = (${result}) | 0; carry = ${carry}; overflow = ${overflow}; nonzero = sign = result;`;
}

function both(o: Operands): Code {
  return `const a = ${o.read(0)}, b = ${o.read(1)};`;
}

function binary(formula: Formula): Meaning {
  return (o) => `${both(o)} ${compute(formula)} ${o.write(0, 'result')}`;
}

/** Adds or subtracts 1, leaving the carry flag alone. */
function count(formula: Formula): Meaning {
  return (o) => `const a = ${o.read(0)}, b = 1; ${compute({ ...formula, carry: 'carry' })} ${o.write(0, 'result')}`;
}

/** Only five bits of the count matter, and a shift by 0 leaves the flags alone. */
function shift(formula: Formula): Meaning {
  return (o) => `const a = ${o.read(0)}, b = ${o.read(1)} & 31;
    if (b !== 0) { ${compute(formula)} ${o.write(0, 'result')} }`;
}

function productFlags(lostBits: Code): Code {
  return `carry = +(${lostBits}); overflow = -carry | 0;`;
}

const signedProduct: Meaning = (o) => {
  const last = o.instruction.operands.length - 1;
  const start = `const a = ${last === 0 ? 'eax' : o.read(last - 1)}, b = ${o.read(last)}, result = Math.imul(a, b);`;
  const store = last === 0 ? 'edx = highProduct(a, b); eax = result;' : o.write(0, 'result');
  return `${start} ${productFlags('a * b !== result')} ${store}`;
};

/** `cast` makes a word signed or unsigned. */
function division(cast: '| 0' | '>>> 0'): Meaning {
  return (o) => `const b = ${o.read(0)} ${cast};
    if (b === 0) ${o.flavour.trap('division-by-zero')}
    const quotient = wideQuotient(edx ${cast}, eax, b);
    if (quotient !== (quotient ${cast})) ${o.flavour.trap('division-overflow')}
    edx = (eax - Math.imul(quotient, b)) | 0; eax = quotient | 0;`;
}

function floatBinary(operator: string): Meaning {
  return (o) => `${both(o)} ${o.write(0, `floatResult(floatOf(a) ${operator} floatOf(b), a, b)`)}`;
}

function floatUnary(formula: Code): Meaning {
  return (o) => `const b = ${o.read(1)}, x = floatOf(b); ${o.write(0, `floatResult(${formula}, b, b)`)}`;
}

/** With a NaN on either side, or two zeroes, the second operand wins. */
function floatChoice(operator: '<' | '>'): Meaning {
  return (o) => `${both(o)} ${o.write(0, `floatOf(a) ${operator} floatOf(b) ? a : b`)}`;
}

const privileged: Meaning = (o) => o.flavour.trap('privileged-instruction');
const copy: Meaning = (o) => o.write(0, o.read(1));

const meanings: Readonly<Record<Operation, Meaning>> = {
  add: binary(sum),
  sub: binary(difference),
  adc: binary({ ...sum, result: 'a + b + carry', carry: '+((a >>> 0) + (b >>> 0) + carry > 0xffffffff)' }),
  sbb: binary({ ...difference, result: 'a - b - carry', carry: '+(a >>> 0 < (b >>> 0) + carry)' }),
  cmp: (o) => `${both(o)} ${compute(difference)}`,
  neg: (o) => `const a = 0, b = ${o.read(0)}; ${compute(difference)} ${o.write(0, 'result')}`,
  inc: count(sum),
  dec: count(difference),
  mul: (o) => `const b = ${o.read(0)};
    edx = highProduct(eax >>> 0, b >>> 0); eax = Math.imul(eax, b); ${productFlags('edx !== 0')}`,
  imul: signedProduct,
  div: division('>>> 0'),
  idiv: division('| 0'),
  cdq: () => 'edx = eax >> 31;',

  and: binary(bitwise('&')),
  or: binary(bitwise('|')),
  xor: binary(bitwise('^')),
  not: (o) => o.write(0, `~${o.read(0)}`),
  shl: shift({ result: 'a << b', carry: '(a >>> (32 - b)) & 1', overflow: 'a ^ result' }),
  shr: shift({ result: 'a >>> b', carry: '(a >>> (b - 1)) & 1', overflow: 'a' }),
  sar: shift({ result: 'a >> b', carry: '(a >> (b - 1)) & 1', overflow: '0' }),

  mov: copy,
  lea: (o) => o.write(0, o.address),
  xchg: (o) => `${both(o)} ${o.write(0, 'b')} ${o.write(1, 'a')}`,
  setcc: (o) => o.write(0, `+(${condition(o)})`),
  push: (o) => o.push(o.read(0)),
  pop: (o) => `${o.pop('value')} ${o.write(0, 'value')}`,

  jmp: (o) => o.flavour.jump(o.read(0)),
  jcc: (o) => `if (${condition(o)}) ${o.flavour.jump(o.read(0))}`,
  call: (o) => `const target = ${o.read(0)}; ${o.push(o.flavour.numbers.next)}
    calls.enter(${o.flavour.numbers.here}, esp, ebp); ${o.flavour.jump('target')}`,
  ret: (o) => `const slot = esp; ${o.pop('target')} calls.leave(slot); ${o.flavour.jump('target')}`,
  int: (o) => o.flavour.interrupt(),
  hlt: privileged,
  cli: privileged,
  sti: privileged,

  movss: copy,
  addss: floatBinary('+'),
  subss: floatBinary('-'),
  mulss: floatBinary('*'),
  divss: floatBinary('/'),
  minss: floatChoice('<'),
  maxss: floatChoice('>'),
  sqrtss: floatUnary('Math.sqrt(x)'),
  // Real processors only approximate these two, each maker in its own way. We give what qemu gives.
  rcpss: floatUnary('1 / x'),
  rsqrtss: floatUnary('1 / Math.fround(Math.sqrt(x))'),
  cvtsi2ss: (o) => o.write(0, `bitsOf(${o.read(1)})`),
  cvtss2si: (o) => o.write(0, `integerResult(roundHalfToEven(floatOf(${o.read(1)})))`),
  cvttss2si: (o) => o.write(0, `integerResult(Math.trunc(floatOf(${o.read(1)})))`),
  // A NaN is neither less nor greater, and sets both the carry and the zero flag.
  comiss: (o) => `const x = floatOf(${o.read(0)}), y = floatOf(${o.read(1)});
    carry = +!(x >= y); nonzero = +(x < y || x > y); sign = overflow = 0;`,
};
