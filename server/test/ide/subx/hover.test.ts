import assert from 'node:assert/strict';
import { toMarkdown } from '../../../src/ide/render-documentation';
import { showDocumentation } from '../../support/fixture';
import { inEntry, open } from './support';

function hover(code: string) {
  const { service, file, offset } = inEntry(code);
  return showDocumentation(service.hover(file, offset)?.contents)?.split('\n\n');
}

describe('hover in SubX', () => {
  it("gives an instruction's Intel form, meaning, flags, address and bytes", () => {
    assert.deepEqual(hover('2$09/subtract %ebx 1/r32'), [
      'sub ebx, ecx',
      'Subtract `ecx` from `ebx`. Flags: sets CF, ZF, SF, OF.',
      '2 bytes at `0x09000074`: `29 cb`',
    ]);
  });

  it("gives a label's comments, and the instructions that a call becomes", () => {
    assert.deepEqual(hover('(fi$0ll Total 1)'), [
      'fill:  # buffer: (addr byte), n: int -> end/eax: int',
      'Fills a buffer.',
      'A function in `main.subx`, 1 byte at `0x09000089`.',
      '21 bytes at `0x09000074`:',
      [
        'Address     Bytes              Intel',
        '0x09000074  68 01 00 00 00     push 0x1',
        '0x09000079  68 8a 00 00 0a     push Total',
        '0x0900007e  e8 06 00 00 00     call fill',
        '0x09000083  81 c4 08 00 00 00  add esp, 0x8',
      ].join('\n'),
    ]);
  });

  const openings = {
    'b8 0x$041/imm32': "`0x41` is 65 in decimal, the character 'A'.",
    'b8 0xf$0fffffff/imm32': '`0xffffffff` is 4294967295 in decimal, or -1 if signed.',
    '8b *(ebp+0x$010) 0/r32': '`0x10` is 16 in decimal.',
    '8b *To$0tal 0/r32': 'Total:  # int',
    '{\n74 bre$0ak/disp8\n40\n}': 'The `}` on line 6, 1 byte ahead.',
    '68 "h$0i"/imm32': 'A string of 2 bytes. Its length and then its bytes lie at `0x0a00007e`.',
    'cd 1/im$0m8': 'A constant of one byte, from -0x80 to 0xff.',
    '8$01/unfinished': 'Arithmetic or logic on rm32 and imm32.',
    'c3  # a com$0ment': undefined,
  };
  for (const [code, expected] of Object.entries(openings)) {
    it(`explains ${code.replaceAll('\n', '; ')}`, () => assert.equal(hover(code)?.[0], expected));
  }

  it('keeps a comment as text', () => {
    const { service, file, offset } = open('== code\n# [run](command:quit) <img src=x>\nhel$0per:\n  c3\n');
    assert.doesNotMatch(toMarkdown(service.hover(file, offset).contents), /(?<!\\)(\[run|<img)/);
  });
});
