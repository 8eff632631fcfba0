import assert from 'node:assert/strict';
import { showDocumentation, showPlace } from '../../support/fixture';
import { inMain, open } from './support';

describe('compiled Mu: hover', () => {
  for (const [body, expected] of [
    ['var a/eax: int <- ar$0ea 0', 'fn area self: (addr box) -> _/eax: int\n\nHow much it covers.'],
    [
      'em$0it "a", 1',
      'sig emit text: (addr array byte), times: int\n\nWrites a text.\n\nDefined in SubX, in `100emit.subx`.',
    ],
    ['var b: (addr b$0ox)', 'type box {\n  width: int\n  height: int\n}\n\nA rectangle.'],
    ['var b: box\nvar w/eax: (addr int) <- get b, wi$0dth', 'width: int\n\nA field of `box`.\n\nin cells'],
    ['var n/ecx: int <- copy 0\nincrement $0n', 'var n/ecx: int'],
    ['x <- ad$0d 1', 'x/reg <- add amount\n\nAdds to the register.'],
    ['compare count, 0x4$01/note', "0x41 is 65, the character 'A'"],
    ['emit "ar$0ea", 1', undefined],
  ]) {
    it(`at ${JSON.stringify(body)}`, () => {
      const { service, file, offset } = inMain(body as string);
      assert.equal(showDocumentation(service.hover(file, offset)?.contents), expected);
    });
  }
});

describe('compiled Mu: navigation', () => {
  for (const [body, expected] of [
    ['area$0 0', 'app/box.mu:7:4 area'],
    ['emit$0 "a", 1', '100emit.subx:3:1 emit'],
    ['var b/esi: (addr box) <- copy 0\nvar h/eax: (addr int) <- get b, height$0', 'app/box.mu:4:3 height'],
    ['var count/eax: int <- copy count$0', 'app/main.mu:1:9 count'],
    ['var x: int\n{\nvar x: int\n}\nincrement x$0', 'app/main.mu:2:7 x'],
    ['$a:b: {\n{\nloop $a:b$0\n}\n}', 'app/main.mu:2:3 $a:b'],
  ]) {
    it(`finds the definition at ${JSON.stringify(body)}`, () => {
      const { service, file, offset } = inMain(body);
      assert.deepEqual(service.definition(file, offset).map(showPlace), [expected]);
    });
  }

  it('stops at a sig whose SubX is not there', () => {
    const { service, file, offset } = open('sig beep\nfn main {\n  beep$0\n}');
    assert.deepEqual(service.definition(file, offset).map(showPlace), ['main.mu:1:5 beep']);
  });

  it("finds a variable's type", () => {
    const { service, file, offset } = inMain('var b$0: (handle array box)');
    assert.deepEqual(service.typeDefinition(file, offset).map(showPlace), ['app/box.mu:2:6 box']);
  });

  const references = ({ service, file, offset }: ReturnType<typeof open>) =>
    service.references(file, offset).map(({ place, role }) => `${showPlace(place)} ${role}`);

  it('finds references in other programs and in SubX, but not to a namesake', () => {
    const others = `
    //- tool/main.mu
    fn main {
      emit "b", 1
    }
    //- own/main.mu
    fn emit {
      emit
    }`;
    assert.deepEqual(references(inMain('emit$0 "a", 1', others)), [
      'app/main.mu:2:3 emit read',
      '400.mu:2:5 emit declaration',
      'tool/main.mu:2:3 emit read',
      '100emit.subx:3:1 emit declaration',
      '100emit.subx:6:4 emit read',
    ]);
  });

  it('finds where SubX calls a function', () => {
    assert.equal(references(inMain('main$0 0')).at(-1), '100emit.subx:7:11 main read');
  });

  it("tells a variable's writes from its reads", () => {
    assert.deepEqual(references(inMain('var n/eax: int <- copy 0\nn$0 <- add *n')), [
      'app/main.mu:2:7 n declaration',
      'app/main.mu:3:3 n write',
      'app/main.mu:3:13 n read',
    ]);
  });
});

describe('compiled Mu: completion', () => {
  const labels = ({ service, file, offset }: ReturnType<typeof open>) =>
    service.completions(file, offset)?.items.map(({ label }) => label);

  for (const [body, expected] of [
    ['var b: box\nvar w/eax: (addr int) <- get b, $0', ['width', 'height']],
    ['var a: int\n{\nvar gone: int\n}\nvar b/eax: int <- copy *$0\nvar later: int', ['a', 'count']],
    ['outer: {\nvar x: int\ninner: {\nbreak-if-= $0\n}\n}', ['inner', 'outer']],
    ['var na$0', undefined],
    ['# ar$0', undefined],
    ['emit "ar$0', undefined],
  ] as const) {
    it(`offers exactly what fits at ${JSON.stringify(body)}`, () => assert.deepEqual(labels(inMain(body)), expected));
  }

  for (const [body, offered, withheld] of [
    ['var x/eax: int <- copy 0\n$0', ['x', 'var', 'emit', 'area', 'break-if-addr<'], ['count', 'test-area']],
    ['var x/eax: int <- a$0', ['area', 'add'], ['emit', 'add-to']],
    ['var x: (addr $0', ['box', 'array'], ['area']],
    ['var x/e$0', ['eax', 'xmm0'], ['esp']],
  ] as const) {
    it(`offers ${offered} at ${JSON.stringify(body)}`, () => {
      const found = labels(inMain(body)) ?? [];
      assert.deepEqual(
        [...offered, ...withheld].filter((label) => found.includes(label)),
        offered,
      );
    });
  }

  it('works in headers, in fields, between declarations and in an unclosed function', () => {
    assert.ok(labels(open('fn f x: $0'))?.includes('int'));
    assert.ok(labels(open('type t {\n  next: (handle $0\n}'))?.includes('t'));
    assert.deepEqual(labels(open('fn f {\n}\n$0')), ['fn', 'type', 'sig']);
    assert.deepEqual(labels(open('fn f x: int {\n  f $0\nfn g {\n}')), ['x']);
  });

  it('replaces only the name after a star', () => {
    const { service, file, offset } = inMain('increment *co$0');
    assert.equal(service.completions(file, offset)?.span.start, offset - 2);
  });
});

describe('compiled Mu: signature help', () => {
  for (const [body, expected] of [
    ['emit $0', 'text: (addr array byte)'],
    ['emit "a, b", cou$0', 'times: int'],
    ['var a/eax: int <- area $0', 'self: (addr box)'],
    ['x <- index a, $0', 'position'],
  ]) {
    it(`marks ${expected}`, () => {
      const { service, file, offset } = inMain(body);
      const { signatures, activeParameter } = service.signatureHelp(file, offset) ?? assert.fail();
      const { start, end } = signatures[0].parameters[activeParameter];
      assert.equal(signatures[0].label.slice(start, end), expected);
    });
  }
});

describe('compiled Mu: structure', () => {
  const { service, file, offset } = open(`
    # one
    # two
    type t {
      x: int
    }
    sig s n: int
    fn f -> _/eax: int {
      {
        s$0 0
      }
    }`);

  it('outlines types, fields and functions', () => {
    const outline = service.symbols(file).flatMap((symbol) => [symbol, ...(symbol.children ?? [])]);
    assert.deepEqual(
      outline.map(({ name, detail }) => [name, detail]),
      [
        ['t', undefined],
        ['x', 'int'],
        ['s', 'n: int'],
        ['f', '-> _/eax: int'],
      ],
    );
  });

  it('folds blocks and runs of comments', () => {
    const lines = service
      .folds(file)
      .map(({ span }) => [span.start, span.end].map((at) => file.positionAt(at).line + 1));
    assert.deepEqual(lines, [
      [3, 4],
      [7, 10],
      [8, 9],
      [1, 2],
    ]);
  });

  it('grows a selection from the word to the function', () => {
    const firstLines = service
      .selections(file, offset)
      .map(({ start, end }) => file.text.slice(start, end).split('\n')[0]);
    assert.deepEqual(firstLines, ['s', 's 0', '{', 'fn f -> _/eax: int {']);
  });

  it('says that it cannot run', () => assert.match(service.program(file).refusal ?? '', /not supported/));
});
