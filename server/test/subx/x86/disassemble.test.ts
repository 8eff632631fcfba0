import assert from 'node:assert/strict';
import { decode } from '../../../src/subx/x86/decode';
import { disassemble } from '../../../src/subx/x86/disassemble';
import { findOpcode } from '../../../src/subx/x86/opcodes';

const bytesOf = (text) => text.split(' ').map((byte) => parseInt(byte, 16));
const labels = new Map([[0x0a000010, 'Count']]);

describe('x86 disassembly', () => {
  for (const [bytes, expected] of [
    ['c3', 'ret'],
    ['8b 45 08', 'mov eax, [ebp+0x8]'],
    ['89 4d fc', 'mov [ebp-0x4], ecx'],
    ['8a 24 0e', 'mov ah, [esi+ecx]'],
    ['8d 04 8d 10 00 00 0a', 'lea eax, [ecx*4+Count]'],
    ['ff 05 10 00 00 0a', 'inc dword [Count]'],
    ['c6 44 24 01 7f', 'mov byte [esp+0x1], 0x7f'],
    ['81 bc c8 00 01 00 00 ff ff ff ff', 'cmp dword [eax+ecx*8+0x100], 0xffffffff'],
    ['69 c1 0a 00 00 00', 'imul eax, ecx, 0xa'],
    ['d3 20', 'shl dword [eax], cl'],
    ['7c fe', 'jl 0x1000'],
    ['0f 85 10 00 00 00', 'jne 0x1016'],
    ['0f 94 c0', 'sete al'],
    ['f3 0f 2a c8', 'cvtsi2ss xmm1, eax'],
    ['f3 0f 11 3e', 'movss [esi], xmm7'],
  ]) {
    it(`reads ${bytes} as ${expected}`, () => {
      const instruction = decode(bytesOf(`${bytes} 90`), 0x1000);
      assert.equal(
        disassemble(instruction, (address) => labels.get(address)),
        expected,
      );
      assert.equal(instruction.length, bytesOf(bytes).length);
    });
  }

  it('refuses an unknown opcode or subop, the address of a register, and a cut-off instruction', () => {
    for (const bytes of ['90', '0f 05', 'f3 a4', 'ff f8', '8d c0', 'b8 01 00', '0f']) {
      assert.equal(decode(bytesOf(bytes), 0), undefined, bytes);
    }
  });

  it('knows the arguments that an opcode needs', () => {
    assert.deepEqual(findOpcode('c6').arguments, ['subop', 'rm32', 'imm8']);
    assert.deepEqual(findOpcode('69').arguments, ['rm32', 'r32', 'imm32']);
    assert.deepEqual(findOpcode('f3 0f 2d').arguments, ['xm32', 'r32']);
    assert.deepEqual(findOpcode('55').arguments, []);
  });
});
