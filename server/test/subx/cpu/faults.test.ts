import assert from 'node:assert/strict';
import { Machine } from '../../../src/subx/cpu/machine';
import { backtrace } from '../../../src/subx/run/backtrace';
import { executableOf } from '../../../src/subx/run/image-executable';
import { imageOf, program, systemCall } from '../programs';

const mmap = (size: string, flags = '0x22') => ({
  code: `{\n${systemCall('0x5a', 'Request')}  # here\neb/jump loop/disp8\n}`,
  data: `Request:\n0/imm32 ${size}/imm32 3/imm32 ${flags}/imm32 -1/imm32 0/imm32`,
});

const cases: Record<string, { code: string; data?: string }> = {
  'unmapped-address: tried to write unmapped memory at address 0x0a001000': {
    code: 'b8/copy 0x0a000ffe/imm32\n89/copy *eax 0/r32  # here',
    data: '0/imm32',
  },
  'unmapped-address: tried to run unmapped memory at address 0x00000005': {
    code: '68/push 5/imm32\nc3/return  # here',
  },
  'read-only-memory: tried to write to read-only memory at address 0x09000074': {
    code: 'b8/copy Entry/imm32\nff 0/subop/increment *eax  # here',
  },
  'stack-overflow: the stack overflowed its segment': {
    code: '81 5/subop %esp 0xffffe0/imm32\n{\n50/push-eax  # here\neb loop/disp8\n}',
  },
  'past-the-end: ran past the end of the code, at address 0x09000075': { code: '40/increment-eax  # here' },
  'unknown-opcode: unrecognized opcode at address 0x0a00007b: 0f 0b 00 ...': {
    code: 'b8/copy Junk/imm32\nff 4/subop/jump %eax  # here',
    data: 'Junk:\n0f 0b',
  },
  'division-by-zero: division by zero': { code: 'f7 6/subop/divide %ecx  # here' },
  'division-overflow: the quotient does not fit in 32 bits': {
    code: 'b8/copy 0x80000000/imm32\n99/sign-extend\n49/decrement-ecx\nf7 7/subop/divide %ecx  # here',
  },
  'privileged-instruction: only an operating system may run this instruction': { code: 'f4/halt  # here' },
  'unknown-interrupt: unimplemented interrupt code 0x10': { code: 'cd/syscall 0x10/imm8  # here' },
  'unsupported-system-call: unimplemented syscall 0xb': { code: `${systemCall('0xb')}  # here` },
  'unsupported-system-call: mmap can give fresh memory, but not a file or a fixed address': mmap('1', '2'),
  'memory-limit: the program would have 529 MB of memory; the limit is 512 MB': mmap('0x4000000'),
  'memory-limit: the program would have 4113 MB of memory; the limit is 512 MB': mmap('-1'),
  'memory-limit: the program would have more than 65536 mappings': mmap('1'),
};

describe('faults', () => {
  for (const [expected, { code, data }] of Object.entries(cases)) {
    it(expected, () => {
      const image = imageOf(program(code, data));
      const states = [Infinity, 1].map((hotAfter) => {
        const machine = new Machine(executableOf(image), { args: [], hotAfter });
        const { fault } = machine.run(1e6);
        assert.equal(`${fault?.code}: ${fault?.message}`, expected);
        const [{ place }] = backtrace(machine, image.map);
        assert.match(place.file.lineText(place.file.positionAt(place.start).line), /# here$/);
        return [machine.executed, machine.state.slice(0, 8)];
      });
      assert.deepEqual(states[0], states[1]);
    });
  }
});
