import { dedent } from '../../support/fixture';

export const files = (text: string) => ({ 'main.subx': dedent(text) });

/** Adds the squares of 3, 2 and 1 to `Total`, prints a line, and exits with the sum. */
export const squares = files(`
  == code 0x09000000
  Entry:
    b9/copy-to-ecx 3/imm32
    {
      (add-square %ecx Total)
      49/decrement-ecx
      75/jump-if-!= loop/disp8
    }
    f3 0f 2a/convert-to-float *Total 1/x32
    b8/copy-to-eax 4/imm32/write
    bb/copy-to-ebx 1/imm32/stdout
    b9/copy-to-ecx Letters/imm32
    ba/copy-to-edx 3/imm32
    cd/syscall 0x80/imm8  # print
    8b/copy *Total 3/r32/ebx
    b8/copy-to-eax 1/imm32/exit
    cd/syscall 0x80/imm8  # leave

  add-square:  # n: int, sum: (addr int)
    55/push-ebp
    89/copy %ebp 4/r32/esp
    (square *(ebp+8))
    8b/copy *(ebp+0xc) 2/r32/edx
    01/add-to *edx 0/r32/eax
    5d/pop-to-ebp
    c3/return  # from add-square

  square:
    8b/copy *(esp+4) 0/r32/eax
  $square:multiply:
    0f af/multiply %eax 0/r32/eax
    c3/return  # from square

  == data 0x0a000000
  Total:
    0/imm32
  Greeting:
    3/imm32
  Letters:
    68 69 0a
  Pair:
    7/imm32 Total/imm32
  Small:
    41
`);
