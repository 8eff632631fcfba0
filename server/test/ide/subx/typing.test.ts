import assert from 'node:assert/strict';
import { applyEdits, showPlace } from '../../support/fixture';
import { inEntry, open } from './support';

function complete(code: string) {
  const { service, file, offset } = inEntry(code);
  return service.completions(file, offset)?.items ?? [];
}

const labels = (code: string) => complete(code).map(({ label }) => label);

describe('diagnostics in SubX', () => {
  it('follow an edit in another file', () => {
    const { service, workspace, file, fileNamed } = open('== code\n(helper)\n//- helper.subx\n== code\nhelper:\n');
    assert.deepEqual(service.diagnostics(file), []);
    workspace.open({ path: fileNamed('helper.subx').path, text: '== code\nrenamed:\n' });
    assert.deepEqual(
      service.diagnostics(file).map(({ place }) => showPlace(place)),
      ['main.subx:2:2 helper'],
    );
  });
});

describe('completion in SubX', () => {
  it("finds an opcode by what it does, or by Intel's name", () => {
    const matching = (word: string) =>
      complete(`  ${word}$0`).flatMap(({ label, filterText }) => (filterText.includes(word) ? label : []));
    assert.deepEqual(matching('negate'), ['f7 3/subop/negate']);
    assert.deepEqual(matching('ret'), ['c3/return']);
    assert.match(matching('lea').join(), /^8d\//);
  });

  it('offers only the arguments that the opcode still needs', () => {
    const types = (code: string) => [...new Set(labels(code).map((label) => label.split('/')[1] ?? 'operand'))];
    assert.deepEqual(types('81 $0'), ['subop', 'operand', 'mod', 'rm32', 'imm32']);
    assert.deepEqual(types('8b %eax $0'), ['r32']);
    assert.deepEqual(types('8b $0 1/mod 4/rm32 0/r32'), ['base', 'index', 'scale', 'disp8']);
    assert.deepEqual(types('c3 $0'), []);
  });

  const offers = {
    '8b *(e$0': ['eax', 'ecx', 'edx', 'ebx', 'esp', 'ebp', 'esi', 'edi'],
    '(f$0': ['fill'],
    'e8 $0': ['fill/disp32'],
    '{\n$top:\neb $0\n}': ['break/disp8', 'loop/disp8', '$top/disp8'],
    'b8 5/$0': ['5/imm32'],
    '== $0': ['code', 'data'],
    'c3  # $0': [],
    '68 "a$0': [],
  };
  for (const [code, expected] of Object.entries(offers)) {
    it(`completes ${code.replaceAll('\n', '; ')}`, () => assert.deepEqual(labels(code), expected));
  }
});

describe('signature help in SubX', () => {
  function activeParameter(code: string) {
    const { service, file, offset } = inEntry(code);
    const help = service.signatureHelp(file, offset);
    const span = help?.signatures[0].parameters[help.activeParameter];
    return span && help.signatures[0].label.slice(span.start, span.end);
  }

  it("follows the arguments through the function's header comment", () => {
    const calls = ['(fill $0', '(fill *(ebp + 8)$0)', '(fill "a b" $0)', '(fill 1 2) $0'];
    assert.deepEqual(calls.map(activeParameter), ['buffer: (addr byte)', 'buffer: (addr byte)', 'n: int', undefined]);
  });
});

describe('converting an operand', () => {
  function convert(code: string) {
    const { service, file, selection } = inEntry(`$0${code}`);
    return service
      .refactorings(file, selection)
      .map(({ title, edits }) => [title, applyEdits(file, edits).split('\n')[2]]);
  }

  const pairs = {
    '89 %ebx 0/r32  # kept': '89 3/mod/direct 3/rm32/ebx 0/r32  # kept',
    '8b *Total 0/r32': '8b 0/mod/indirect 5/rm32/.disp32 Total/disp32 0/r32',
    '8b *(eax+ecx<<2-4) 0/r32': '8b 2/mod/*+disp32 4/rm32/sib 0/base/eax 1/index/ecx 2/scale -4/disp32 0/r32',
    'f3 0f 58 %xmm1 0/x32': 'f3 0f 58 3/mod/direct 1/xm32/xmm1 0/x32',
  };
  for (const [sugar, bare] of Object.entries(pairs)) {
    it(`goes both ways for ${sugar}`, () => {
      assert.deepEqual(convert(sugar), [['Convert the operand to bare arguments', bare]]);
      assert.deepEqual(convert(bare), [['Convert the operand to sugar', sugar]]);
    });
  }

  it('says when the instruction grows', () => {
    assert.deepEqual(convert('8b 1/mod 5/rm32 . . 0/r32 8/disp8'), [
      ['Convert the operand to sugar (4 bytes longer)', '8b *(ebp+8) 0/r32'],
    ]);
  });

  it('is not offered where sugar has no form', () =>
    assert.deepEqual(convert('8b 2/mod 1/rm32 Total/disp32 0/r32'), []));
});
