/** The registers that a variable may live in. The compiler keeps `esp` and `ebp` for itself. */
export const REGISTERS: readonly string[] = [
  ...['eax', 'ecx', 'edx', 'ebx', 'esi', 'edi'],
  ...['xmm0', 'xmm1', 'xmm2', 'xmm3', 'xmm4', 'xmm5', 'xmm6', 'xmm7'],
];
