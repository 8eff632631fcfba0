// The pages of `subx help`. Those on arguments are also the hovers of `/mod`, `/imm32` and the rest.
import type { ArgumentType } from './translate/argument';
import { byteRegisters, flagNames, floatRegisters, registers } from './x86/registers';

const registerRows = registers.map(
  (name, number) => `  ${number}       ${name}      ${byteRegisters[number]}     ${floatRegisters[number]}`,
);

export const generalPages = {
  syntax: `\
A program is a list of segments. Each opens with a header, which gives the segment's address the first time:

  == code 0x09000000
  Entry:                            # a label; the program starts at this one
    bb/copy-to-ebx 0x2a/imm32       # an instruction
    b8/copy-to-eax 1/imm32/exit
    cd/syscall 0x80/imm8
  == data 0x0a000000
  Count:                            # a global variable
    0/imm32

Only 'code' holds instructions, one a line. Segments of one name are joined, across files too.
All numbers are hexadecimal. What follows a '/' in a word is metadata: an argument's type, or else a comment.
'#' starts a comment, and a lone '.' is ignored.

Sugar:
  %eax  *eax  *(ebp+8)  *(eax+ecx<<2+4)  *Count     the register-or-memory operand
  (f %eax 3 "text")                                 push the arguments, call f, drop them
  { and }, with loop/disp8 and break/disp8          jumps to the start and the end of a block
  "text"/imm32                                      the address of the text's length and bytes
  run-tests                                         calls each function whose name starts with 'test-'`,

  instructions: `\
An instruction is an opcode of one to three bytes, then its arguments in any order:

  8b/copy  1/mod 5/rm32/ebp 8/disp8  0/r32/eax

Each argument names its type after a '/'. The opcode decides which types it needs, and takes at most one of each:

  which operation             subop
  register or memory          mod, rm32 or xm32; then perhaps base, index, scale, and disp8 or disp32
  register                    r32 or x32
  distance of a jump          disp8 or disp32
  constant                    imm8 or imm32

Each type is a topic of its own. Start with 'subx help mod'.`,

  registers: `\
An instruction names a register by a number from 0 to 7. Its opcode decides which column that picks from:

  number  integer  byte   float
${registerRows.join('\n')}

Integer and float registers have 32 bits. al to bl are the lowest bytes of eax to ebx, and ah to bh the next lowest.
esp points at the top of the stack, and by custom ebp at the current call's frame.

Arithmetic and comparisons set the flags that conditional jumps test:
${Object.entries(flagNames)
  .map(([flag, name]) => `  ${flag}  ${name}`)
  .join('\n')}`,
} as const;

export const argumentPages: Readonly<Record<ArgumentType, string>> = {
  mod: `\
The addressing mode, in 2 bits. It says how rm32 gives the operand:

  0/mod   memory at rm32            *eax
  1/mod   memory at rm32 + disp8
  2/mod   memory at rm32 + disp32   *(eax+4)
  3/mod   the register rm32 itself  %eax

In modes 0 to 2, 4/rm32 is not esp: base, index and scale take its place.
In mode 0, 5/rm32 is not ebp: disp32 is the whole address, as in *Global.`,
  subop: `\
3 bits that pick the operation, for an opcode that has several, such as 81, f7 and ff.
They are the bits that r32 would use, so an instruction has one or the other.`,
  r32: 'An integer register, by its number from 0 to 7. Instructions on bytes take a byte register here.',
  x32: 'A float register, xmm0 to xmm7, by its number.',
  rm32: `\
The operand that is either an integer register or memory. It is a register's number, from 0 to 7, and mod says
whether that register is the operand or holds its address.`,
  xm32: `\
The operand that is either a float register or memory. With 3/mod it is one of xmm0 to xmm7. In the other modes it is
an address in an integer register, exactly as rm32 is.`,
  base: `\
The register that an address starts from: base + (index << scale) + displacement.
It is needed when rm32 is 4 and mod is not 3. With 0/mod, 5/base means a disp32 in place of ebp.`,
  index: `\
The register that is scaled and added in base + (index << scale) + displacement. 4/index means none.
It is needed when rm32 is 4 and mod is not 3.`,
  scale: 'How far index is shifted left, in 2 bits: 0, 1, 2 or 3 multiplies it by 1, 2, 4 or 8. The default is 0.',
  disp8: `\
A signed byte that is added to an address, with 1/mod, or that says how far to jump from the end of the instruction.
A label here stands for the distance to it.`,
  disp16: 'A signed displacement of 16 bits. No opcode of SubX takes one.',
  disp32: `\
32 bits that are added to an address, with 2/mod, or that say how far to jump or call from the end of the instruction.
A label here stands for the distance to it in a jump or a call, and for its address anywhere else.`,
  imm8: 'A constant of one byte, from -0x80 to 0xff.',
  imm16: 'A constant of two bytes. Only data can have one.',
  imm32: 'A constant of four bytes. A label or a string here stands for its address.',
};
