import assert from 'node:assert/strict';
import { hexBytes } from '../../../src/subx/x86/hex';
import { imageOf, program } from '../programs';

const segmentsOf = (code: string, data?: string) =>
  imageOf(program(code, data)).segments.map(({ bytes }) => hexBytes([...bytes]));

function encodes(cases: Record<string, string>) {
  for (const [code, bytes] of Object.entries(cases)) {
    it(code.replaceAll('\n', '; '), () => assert.equal(segmentsOf(code)[0], bytes));
  }
}

describe('bare SubX', () => {
  encodes({
    'c3/return': 'c3',
    'b8 2a 00 00 00': 'b8 2a 00 00 00',
    'b8/copy-to-eax -2/imm32': 'b8 fe ff ff ff',
    '01/add 3/mod/direct 6/rm32/esi . . 2/r32/edx .  # a comment': '01 d6',
    '8b 8/disp8 1/r32 5/rm32 1/mod': '8b 4d 08',
    '8b 0/mod 4/rm32 3/base 7/index 2/scale 1/r32': '8b 0c bb',
    'c6 0x41/imm8 0/subop 2/mod 0/rm32 0x1234/disp32': 'c6 80 34 12 00 00 41',
    '0f af/multiply 3/mod 1/rm32 2/r32': '0f af d1',
    'f3 0f 58/add 3/mod 1/xm32 7/x32': 'f3 0f 58 f9',
    '$again:\n74 $done/disp8\ne9 $again/disp32\n$done:': '74 05 e9 f9 ff ff ff',
    'b8 Entry/imm32': 'b8 74 00 00 09',
  });
});

describe('operands', () => {
  encodes({
    '89 %edi 1/r32': '89 cf',
    '89 *edi 1/r32': '89 0f',
    '89 *(edi+0) 1/r32': '89 0f',
    '89 *(edi-4) 1/r32': '89 8f fc ff ff ff',
    '89 *esp 1/r32': '89 8c 24 00 00 00 00',
    '89 *(ebp+0xc) 1/r32': '89 8c 25 0c 00 00 00',
    '89 *(eax+edx) 1/r32': '89 8c 10 00 00 00 00',
    '89 *( eax + edx << 3 + 0x10 ) 1/r32': '89 8c d0 10 00 00 00',
    'f3 0f 10 %xmm2 1/x32': 'f3 0f 10 ca',
  });

  it('reads a global at its address', () => {
    assert.equal(segmentsOf('8b *Second 0/r32', 'First: 00\nSecond: 00')[0], '8b 05 7b 00 00 0a');
  });
});

describe('calls and braces', () => {
  encodes({
    '(Entry)': 'e8 fb ff ff ff 81 c4 00 00 00 00',
    '(Entry 7 %ebx *esi)': 'ff 36 ff f3 68 07 00 00 00 e8 f2 ff ff ff 81 c4 0c 00 00 00',
    '(Entry %xmm1)': '81 ec 04 00 00 00 f3 0f 11 8c 24 00 00 00 00 e8 ec ff ff ff 81 c4 04 00 00 00',
    '{\n74 break/disp8\n40\neb loop/disp8\n}': '74 03 40 eb fb',
    '{\n{\n0f 84 break/disp32\n40\n}\n41\neb loop/disp8\n}': '0f 84 01 00 00 00 40 41 eb f6',
  });
});

describe('data', () => {
  it('has a byte for each word, unless its metadata asks for more', () => {
    const data = 'Table: 7 ff -1\n0x102/imm16 -2/imm32\nTable/imm32 Entry/imm32';
    assert.equal(segmentsOf('c3', data)[1], '07 ff ff 02 01 fe ff ff ff 75 00 00 0a 74 00 00 09');
  });

  it("takes a name with '/disp32' for its address", () => {
    assert.equal(segmentsOf('c3', 'Self: Self/disp32')[1], '75 00 00 0a');
  });

  it('ends with the strings, each after its length in bytes', () => {
    assert.deepEqual(segmentsOf('68 "é #/"/imm32\n68 "\\n\\"\\\\"/imm32', 'Name: ""/imm32'), [
      '68 82 00 00 0a 68 8b 00 00 0a',
      '92 00 00 0a 05 00 00 00 c3 a9 20 23 2f 03 00 00 00 0a 22 5c 00 00 00 00',
    ]);
  });
});

describe('a program', () => {
  it('joins the parts of each segment in order', () => {
    assert.deepEqual(segmentsOf('40\n== data\n01\n== code\n41', '02'), ['40 41', '01 02']);
  });

  it("gets a 'run-tests' that calls each test", () => {
    const [code] = segmentsOf('e8 run-tests/disp32\ntest-one:\nc3\nhelper:\nc3\ntest-two:\nc3');
    assert.equal(code, 'e8 03 00 00 00 c3 c3 c3 e8 f8 ff ff ff e8 f5 ff ff ff c3');
  });

  it("starts at the last 'Entry'", () => assert.equal(imageOf(program('40\nEntry:\n41')).entry, 0x09000075));
});
