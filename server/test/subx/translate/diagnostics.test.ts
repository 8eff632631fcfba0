import assert from 'node:assert/strict';
import { SourceFile } from '../../../src/source/source-file';
import { Assembler } from '../../../src/subx/translate/assembler';
import { checkProgram } from '../../../src/subx/translate/check-program';
import { Program } from '../../../src/subx/translate/program';
import { translate } from '../../../src/subx/translate/translate';
import { applyEdits } from '../../support/fixture';
import { program } from '../programs';

function check(text: string) {
  const object = new Assembler().assemble(new SourceFile('/main.subx', text));
  return checkProgram(new Program([object]), [object]);
}

/** Each key has one problem, between `«` and `»`. */
function reports(severity: string, wrap: (text: string) => string, cases: Record<string, string>) {
  for (const [marked, expected] of Object.entries(cases)) {
    it(expected, () => {
      const found = check(wrap(marked).replace(/[«»]/g, '')).map(({ place: { file, start, end }, ...rest }) => [
        `${rest.severity} ${rest.code}: ${rest.message}`,
        `${file.text.slice(0, start)}«${file.text.slice(start, end)}»${file.text.slice(end)}`,
      ]);
      assert.deepEqual(found, [[`${severity} ${expected}`, wrap(marked)]]);
    });
  }
}

const inCode = (code: string) => program(code, 'Total: 0/imm32');
const inData = (data: string) => program('c3', data);
const padding = (bytes: number) => '40\n'.repeat(bytes);

describe('errors in how SubX is written', () => {
  reports('error', inCode, {
    '68 «"abc»': 'unclosed-string: unclosed string in: 68 "abc',
    '68 "a«\\t»"/imm32': "unknown-escape: unknown escape sequence '\\t'",
    '8b «*(ebp+8 0/r32»': "unclosed-operand: '*(' is missing its ')'",
    '8b %«eex» 0/r32': "unknown-register: 'eex' is not a register",
    '8b *(eax+ecx<<«4») 0/r32': 'bad-operand: a scale must be 0, 1, 2 or 3',
    '8b *(eax+4«+»ecx) 0/r32': "bad-operand: '*(eax+4+ecx)' must have the form *(base+index<<scale+displacement)",
    '«(Entry 1»': "unclosed-call: this call is missing its ')'",
    '«()»': 'empty-call: a call starts with the name of a function',
    '(Entry «(Entry»))': 'nested-call: calls do not nest',
    '(Entry) «c3»': "text-after-call: only a comment may follow a call's ')'",
    '(Entry 1«/imm32»)': 'metadata-in-call: no metadata anywhere in calls',
    '(«%eax» 1)': "bad-callee: '%eax' is not the name of a function",
    '{ «c3»\n}': "brace-not-alone: '{ c3': '{' must be alone on its line",
    '«{»': "unbalanced-braces: this '{' has no '}'",
    '«}»': "unbalanced-braces: this '}' has no '{'",
    'eb «break»/disp8': "outside-block: 'break' is not inside '{' and '}'",
    '«==»': "segment-name: '==' must be followed by the name of a segment",
    'b8 «0xFF»/imm32': 'uppercase-hex: uppercase hex not allowed: 0xFF',
    'b8 «0x100000000»/imm32': 'not-a-number: not a number: 0x100000000',
  });
});

describe("errors in SubX's instructions", () => {
  reports('error', inCode, {
    '«mov» %eax': "missing-opcode: token 'mov' is not a hex byte",
    '«0f»': "missing-opcode: opcode '0f' requires a second opcode",
    '«0f 0b»/trap': "unknown-opcode: unknown 2-byte opcode '0f 0b'",
    '«90»/nop': "unknown-opcode: unknown opcode '90'",
    '«cd/syscall»': "missing-argument: 'cd/syscall' (software interrupt): missing imm8 argument",
    '«8b 3/mod 0/r32»': "missing-argument: '8b 3/mod 0/r32' (copy rm32 to r32): missing rm32 (or xm32) argument",
    '«8b 1/mod 0/rm32 0/r32»': "missing-argument: '8b 1/mod 0/rm32 0/r32' (copy rm32 to r32): missing disp8 argument",
    '«8f 0/subop 0/mod 4/rm32 0/base»':
      "missing-argument: '8f 0/subop 0/mod 4/rm32 0/base' (pop the stack into rm32): missing index argument",
    'c3 «1/imm8»': "unexpected-argument: 'c3 1/imm8' (pop an address and jump to it): unexpected imm8 argument",
    '8f 0/subop %eax «0/r32»':
      "unexpected-argument: '8f 0/subop %eax 0/r32' (pop the stack into rm32): unexpected r32 argument (should be replaced by subop)",
    '8b %eax «3/mod» 0/r32': "duplicate-argument: '8b %eax 3/mod 0/r32' has conflicting mod arguments",
    'cd 1/imm8 «2/imm8»': "duplicate-argument: 'cd 1/imm8 2/imm8': duplicate imm8 argument",
    'cd «1/imm8/disp8»':
      "conflicting-argument-types: '1/imm8/disp8' has conflicting argument types; it should have only one",
    '8b %eax «8/r32»': "argument-out-of-range: '8/r32' too large to fit in bitfield r32",
    'eb «0x80/disp8»': "argument-out-of-range: '0x80/disp8' too large to fit in signed bitfield disp8",
    'cd «Total»/imm8': "label-too-wide: 'Total/imm8': an address does not fit in bitfield imm8",
  });
});

describe("errors in SubX's labels", () => {
  reports('error', inCode, {
    '«go»:':
      "bad-name: 'go' is two characters long, which can look like raw hex bytes at a glance; use a different name",
    '«2nd»:': "bad-name: '2nd' starts with a digit, and so can be confused with a number; use a different name.",
    '«0xabc»:': "bad-name: '0xabc' looks like a hex number; use a different name",
    '«-up»:': "bad-name: '-up' starts with '-', which can be confused with a negative number; use a different name",
    'done: «c3»': "label-not-alone: 'done: c3': a label in code must be alone on its line",
    'c3 «done:»': "misplaced-label: 'c3 done:': labels can only be the first word in a line.",
    'e8 «Entry:»/disp32': "misplaced-label: 'e8 Entry:/disp32': don't use ':' when jumping to labels",
    'done:\n«done»:': "duplicate-label: duplicate label 'done'",
    '(Entry *«Sum»)': "unknown-label: missing reference to global 'Sum'",
    'e8 «Total»/disp32': "jump-to-data: 'e8 Total/disp32': can't refer to global variable 'Total'",
    [`{\n74 «break»/disp8\n${padding(0x80)}}`]:
      "jump-too-far: '74 break/disp8': label too far away for displacement 80 to fit in 8 signed bits",
  });

  it('lets a short jump go as far as it can', () => {
    assert.deepEqual(check(inCode(`{\n74 break/disp8\n${padding(0x7f)}}`)), []);
  });
});

describe("errors in SubX's data and segments", () => {
  reports('error', inData, {
    '«0x100»': "not-a-byte: token '0x100' is not a hex byte",
    '«1/disp32»': "displacement-in-data: can't use /disp32 in a non-code segment",
    '«89 %eax 0/r32»': 'code-in-data: only the code segment can hold instructions',
    '00 «Late:»': "misplaced-label: '00 Late:': global variable names can only be the first word in a line.",
    'Twice:\n«Twice»:': "duplicate-label: duplicate global 'Twice'",
    '== «more 0x0a000000»': "segment-address: can't have multiple segments starting at address 0x0a000000",
  });
  reports('error', (text) => text, {
    '«c3/return»\n': "missing-header: input does not start with a '==' section header",
    '== code 0x09000000\n«Entry»:\nc3\n': "missing-data-segment: must include a 'data' segment",
    '== «code 0x1»\nEntry:\nc3\n== data 0x0a000000\n':
      'segment-address: segment starting at 0x00000001 is improperly aligned; alignment for p_offset 74 should be 74 but is 1',
  });

  it("asks for an 'Entry' only of a program that is written", () => {
    const library = '== code\nhelper:\nc3\n';
    assert.deepEqual(check(library), []);
    assert.equal(translate([new SourceFile('/a.subx', library)]).diagnostics[0].message, "no 'Entry' label found");
  });

  it('lets a boot sector use all of x86', () => {
    const codes = check('== code 0x7c00\nfa/clear-interrupts\n').map(({ severity, code }) => `${severity} ${code}`);
    assert.deepEqual(codes, ['hint boot-code']);
  });
});

describe('warnings in SubX', () => {
  reports('warning', inCode, {
    '8b %eax «3/r32/ecx»': "comment-contradicts-code: '3/r32' means ebx, but its comment says ecx",
    '«51/push-eax»': "comment-contradicts-code: '51' means push-ecx, but its comment says push-eax",
    '81 «0/subop/subtract» %eax 1/imm32':
      "comment-contradicts-code: '0/subop' means add, but its comment says subtract",
    'b8 «12»/imm32': "looks-decimal: '12' is hexadecimal, so it means 18",
    '(Entry *(ebp+«16»))': "looks-decimal: '16' is hexadecimal, so it means 22",
    '«68/push 0a»': "incomplete-instruction: '68/push 0a' is not a whole instruction",
    'b8 1/imm32 «one»': "ignored-word: 'one' has no argument type, so it is left out",
    '«8b %ecx»': "implicit-register: '8b %ecx' has no r32 argument, so it uses register 0",
    'ff «7/subop» %eax': "unknown-subop: opcode 'ff' has no subop 7 in SubX",
    '8b 0/mod 0/rm32 «1/base» 0/r32': "stray-sib: '1/base' adds a SIB byte that the processor will not expect",
  });
});

describe('fixes in SubX', () => {
  const far = `\n${padding(0x80)}}`;
  const cases: Record<string, string[]> = {
    '8b *Totl 0/r32': ['8b *Total 0/r32'],
    '8b %eax 3/r32/ecx': ['8b %eax 1/r32/ecx', '8b %eax 3/r32/ebx'],
    'b8 12/imm32': ['b8 0xc/imm32', 'b8 0x12/imm32'],
    'b8 abc/imm32': ['b8 0xabc/imm32'],
    '(Entry eax)': ['(Entry %eax)'],
    '(Entry 1  # open': ['(Entry 1)  # open'],
    '74/jump-if-!= Entry/disp8': ['75/jump-if-!= Entry/disp8', '74/jump-if-= Entry/disp8'],
    [`{\n7c/jump-if-< break/disp8${far}`]: [`{\n0f 8c/jump-if-< break/disp32${far}`],
  };
  for (const [code, expected] of Object.entries(cases)) {
    it(`mend ${code.slice(0, 26).replace('\n', ' ')}`, () => {
      const [{ place, fixes = [] }] = check(inCode(code));
      const mended = fixes.map(({ edits }) => applyEdits(place.file, edits));
      assert.deepEqual(mended, expected.map(inCode));
      assert.deepEqual(mended.flatMap(check), []);
    });
  }
});
