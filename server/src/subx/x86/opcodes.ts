import { comparisons, overflowConditions } from './conditions';
import { conditional, type Form, form, group, type Opcode, opcode } from './opcode';
import { type Register, registers } from './registers';

/** Eight opcodes in a row, each with its register built in. */
function perRegister(first: number, formFor: (register: Register) => Form): Opcode[] {
  return registers.map((register, number) => opcode(first + number, formFor(register)));
}

function shifts(count: 'imm8' | 'cl'): Record<number, Form> {
  return {
    4: form('left', 'shl', ['rm32', count], `shift rm32 left by ${count} bits`),
    5: form('right-padding-zeroes', 'shr', ['rm32', count], `shift rm32 right by ${count} bits, filling with zeroes`),
    7: form('right-preserving-sign', 'sar', ['rm32', count], `shift rm32 right by ${count} bits, keeping its sign`),
  };
}

const arithmetic = [
  opcode(0x01, form('add-to', 'add', ['rm32', 'r32'], 'add r32 to rm32')),
  opcode(0x03, form('add', 'add', ['r32', 'rm32'], 'add rm32 to r32')),
  opcode(0x05, form('add-to-eax', 'add', ['eax', 'imm32'], 'add imm32 to eax')),
  opcode(0x29, form('subtract-from', 'sub', ['rm32', 'r32'], 'subtract r32 from rm32')),
  opcode(0x2b, form('subtract', 'sub', ['r32', 'rm32'], 'subtract rm32 from r32')),
  opcode(0x2d, form('subtract-from-eax', 'sub', ['eax', 'imm32'], 'subtract imm32 from eax')),
  opcode(0x39, form('compare', 'cmp', ['rm32', 'r32'], 'compare rm32 with r32')),
  opcode(0x3b, form('compare', 'cmp', ['r32', 'rm32'], 'compare r32 with rm32')),
  opcode(0x3d, form('compare-eax-and', 'cmp', ['eax', 'imm32'], 'compare eax with imm32')),
  ...perRegister(0x40, (register) => form(`increment-${register}`, 'inc', [register], `add 1 to ${register}`)),
  ...perRegister(0x48, (register) => form(`decrement-${register}`, 'dec', [register], `subtract 1 from ${register}`)),
  opcode(0x69, form('multiply', 'imul', ['r32', 'rm32', 'imm32'], 'set r32 to rm32 times imm32')),
  opcode(0x0faf, form('multiply', 'imul', ['r32', 'rm32'], 'multiply r32 by rm32')),
  opcode(0x99, form('sign-extend-eax-into-edx', 'cdq', [], 'fill edx with the sign bit of eax')),
  group(0x81, 'combine', 'arithmetic or logic on rm32 and imm32', {
    0: form('add', 'add', ['rm32', 'imm32'], 'add imm32 to rm32'),
    1: form('or', 'or', ['rm32', 'imm32'], 'set rm32 to its bitwise or with imm32'),
    2: form('add-with-carry', 'adc', ['rm32', 'imm32'], 'add imm32 and the carry flag to rm32'),
    3: form('subtract-with-borrow', 'sbb', ['rm32', 'imm32'], 'subtract imm32 and the carry flag from rm32'),
    4: form('and', 'and', ['rm32', 'imm32'], 'set rm32 to its bitwise and with imm32'),
    5: form('subtract', 'sub', ['rm32', 'imm32'], 'subtract imm32 from rm32'),
    6: form('xor', 'xor', ['rm32', 'imm32'], 'set rm32 to its bitwise exclusive or with imm32'),
    7: form('compare', 'cmp', ['rm32', 'imm32'], 'compare rm32 with imm32'),
  }),
  group(0xf7, 'compute', 'invert, negate, multiply by or divide by rm32', {
    2: form('not', 'not', ['rm32'], 'flip every bit of rm32'),
    3: form('negate', 'neg', ['rm32'], 'change the sign of rm32'),
    4: form('multiply-unsigned', 'mul', ['rm32'], 'set edx:eax to eax times rm32, unsigned'),
    5: form('multiply-signed', 'imul', ['rm32'], 'set edx:eax to eax times rm32, signed'),
    6: form('divide-unsigned', 'div', ['rm32'], 'divide edx:eax by rm32, unsigned: quotient in eax, remainder in edx'),
    7: form('divide', 'idiv', ['rm32'], 'divide edx:eax by rm32, signed: quotient in eax, remainder in edx'),
  }),
];

const logic = [
  opcode(0x09, form('or-with', 'or', ['rm32', 'r32'], 'set rm32 to its bitwise or with r32')),
  opcode(0x0b, form('or', 'or', ['r32', 'rm32'], 'set r32 to its bitwise or with rm32')),
  opcode(0x0d, form('or-eax-with', 'or', ['eax', 'imm32'], 'set eax to its bitwise or with imm32')),
  opcode(0x21, form('and-with', 'and', ['rm32', 'r32'], 'set rm32 to its bitwise and with r32')),
  opcode(0x23, form('and', 'and', ['r32', 'rm32'], 'set r32 to its bitwise and with rm32')),
  opcode(0x25, form('and-eax-with', 'and', ['eax', 'imm32'], 'set eax to its bitwise and with imm32')),
  opcode(0x31, form('xor-with', 'xor', ['rm32', 'r32'], 'set rm32 to its bitwise exclusive or with r32')),
  opcode(0x33, form('xor', 'xor', ['r32', 'rm32'], 'set r32 to its bitwise exclusive or with rm32')),
  opcode(0x35, form('xor-eax-with', 'xor', ['eax', 'imm32'], 'set eax to its bitwise exclusive or with imm32')),
  group(0xc1, 'shift', 'shift rm32 by imm8 bits', shifts('imm8')),
  group(0xd3, 'shift', 'shift rm32 by cl bits', shifts('cl')),
];

const copying = [
  opcode(0x87, form('swap', 'xchg', ['rm32', 'r32'], 'exchange rm32 and r32')),
  opcode(0x88, form('copy-byte', 'mov', ['rm8', 'r8'], 'copy the byte in r32 to rm32')),
  opcode(0x89, form('copy', 'mov', ['rm32', 'r32'], 'copy r32 to rm32')),
  opcode(0x8a, form('copy-byte', 'mov', ['r8', 'rm8'], 'copy the byte in rm32 to r32')),
  opcode(0x8b, form('copy', 'mov', ['r32', 'rm32'], 'copy rm32 to r32')),
  opcode(0x8d, form('copy-address', 'lea', ['r32', 'm'], 'set r32 to the address of rm32')),
  ...perRegister(0xb8, (to) => form(`copy-to-${to}`, 'mov', [to, 'imm32'], `copy imm32 to ${to}`)),
  group(0xc6, 'copy-byte', 'copy imm8 to a byte', {
    0: form('copy-byte', 'mov', ['rm8', 'imm8'], 'copy imm8 to the byte in rm32'),
  }),
  group(0xc7, 'copy', 'copy imm32 to rm32', { 0: form('copy', 'mov', ['rm32', 'imm32'], 'copy imm32 to rm32') }),
  ...comparisons.map((condition) =>
    opcode(
      0x0f90 + condition.number,
      conditional(form('set', 'setcc', ['rm8'], 'set the byte in rm32 to 0, or to 1'), condition),
    ),
  ),
];

const stack = [
  ...perRegister(0x50, (from) => form(`push-${from}`, 'push', [from], `push ${from} on the stack`)),
  ...perRegister(0x58, (to) => form(`pop-to-${to}`, 'pop', [to], `pop the stack into ${to}`)),
  opcode(0x68, form('push', 'push', ['imm32'], 'push imm32 on the stack')),
  group(0x8f, 'pop', 'pop the stack into rm32', { 0: form('pop', 'pop', ['rm32'], 'pop the stack into rm32') }),
];

const control = [
  opcode(0xeb, form('jump', 'jmp', ['disp8'], 'jump by disp8')),
  opcode(0xe9, form('jump', 'jmp', ['disp32'], 'jump by disp32')),
  ...[...overflowConditions, ...comparisons].flatMap((condition) => [
    opcode(0x70 + condition.number, conditional(form('jump', 'jcc', ['disp8'], 'jump by disp8'), condition)),
    opcode(0x0f80 + condition.number, conditional(form('jump', 'jcc', ['disp32'], 'jump by disp32'), condition)),
  ]),
  opcode(0xe8, form('call', 'call', ['disp32'], 'push the return address and jump by disp32')),
  opcode(0xc3, form('return', 'ret', [], 'pop an address and jump to it')),
  opcode(0xcd, form('syscall', 'int', ['imm8'], 'software interrupt')),
  opcode(0xf4, form('halt', 'hlt', [], 'stop the processor')),
  opcode(0xfa, form('disable-interrupts', 'cli', [], 'disable interrupts')),
  opcode(0xfb, form('enable-interrupts', 'sti', [], 'enable interrupts')),
  group(0xff, 'use', 'increment, decrement, call, jump to or push rm32', {
    0: form('increment', 'inc', ['rm32'], 'add 1 to rm32'),
    1: form('decrement', 'dec', ['rm32'], 'subtract 1 from rm32'),
    2: form('call', 'call', ['rm32'], 'push the return address and jump to the address in rm32'),
    4: form('jump', 'jmp', ['rm32'], 'jump to the address in rm32'),
    6: form('push', 'push', ['rm32'], 'push rm32 on the stack'),
  }),
];

const floatingPoint = [
  opcode(0x0f2f, form('compare', 'comiss', ['x32', 'xm32'], 'compare the floats x32 and xm32')),
  opcode(0xf30f10, form('copy', 'movss', ['x32', 'xm32'], 'copy the float xm32 to x32')),
  opcode(0xf30f11, form('copy', 'movss', ['xm32', 'x32'], 'copy the float x32 to xm32')),
  opcode(0xf30f2a, form('convert-to-float', 'cvtsi2ss', ['x32', 'rm32'], 'set x32 to the float nearest to rm32')),
  opcode(0xf30f2c, form('truncate-to-int', 'cvttss2si', ['r32', 'xm32'], 'set r32 to xm32 without its fraction')),
  opcode(0xf30f2d, form('convert-to-int', 'cvtss2si', ['r32', 'xm32'], 'set r32 to the integer nearest to xm32')),
  opcode(0xf30f51, form('square-root', 'sqrtss', ['x32', 'xm32'], 'set x32 to the square root of xm32')),
  opcode(
    0xf30f52,
    form('inverse-square-root', 'rsqrtss', ['x32', 'xm32'], 'set x32 to about 1 over the square root of xm32'),
  ),
  opcode(0xf30f53, form('reciprocal', 'rcpss', ['x32', 'xm32'], 'set x32 to about 1 over xm32')),
  opcode(0xf30f58, form('add', 'addss', ['x32', 'xm32'], 'add the float xm32 to x32')),
  opcode(0xf30f59, form('multiply', 'mulss', ['x32', 'xm32'], 'multiply the float x32 by xm32')),
  opcode(0xf30f5c, form('subtract', 'subss', ['x32', 'xm32'], 'subtract the float xm32 from x32')),
  opcode(0xf30f5d, form('min', 'minss', ['x32', 'xm32'], 'set x32 to the lesser of the floats x32 and xm32')),
  opcode(0xf30f5e, form('divide', 'divss', ['x32', 'xm32'], 'divide the float x32 by xm32')),
  opcode(0xf30f5f, form('max', 'maxss', ['x32', 'xm32'], 'set x32 to the greater of the floats x32 and xm32')),
];

/** Every opcode of SubX, shortest first and then in numerical order. */
export const opcodes: readonly Opcode[] = [arithmetic, logic, copying, stack, control, floatingPoint]
  .flat()
  .sort((a, b) => a.code.length - b.code.length || (a.code < b.code ? -1 : 1));

const byCode = new Map(opcodes.map((entry) => [entry.code, entry]));

/** `code` is two lower-case digits a byte, with spaces between: `0f 84`. */
export function findOpcode(code: string): Opcode | undefined {
  return byCode.get(code);
}
