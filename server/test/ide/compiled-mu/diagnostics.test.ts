import assert from 'node:assert/strict';
import { applyEdits, showPlace } from '../../support/fixture';
import { AROUND, inMain, open } from './support';

const problems = ({ service, file }: ReturnType<typeof open>) =>
  service.diagnostics(file).map(({ place, message }) => `${showPlace(place)}: ${message}`);

function fixed({ service, file }: ReturnType<typeof open>) {
  return applyEdits(file, service.diagnostics(file)[0].fixes?.[0].edits ?? []);
}

describe('compiled Mu: diagnostics', () => {
  const statements: [string, string, string?][] = [
    ['emti "a", 1', "2:3 emti: unknown function 'emti'", 'emit "a", 1'],
    ['emit "a", cuont', "2:13 cuont: fn main: unknown variable 'cuont'", 'emit "a", count'],
    ['{\nvar x: int\n}\nincrement x', "5:13 x: fn main: unknown variable 'x'"],
    ['a: {\n}\nbreak a', "4:9 a: fn main: unknown variable 'a'"],
    ['var x/eax: int <- copy x', "2:26 x: fn main: unknown variable 'x'"],
    ['x: int\nincrement x', "2:3 x:: fn main: unexpected ':'; did you forget a 'var'?", 'var x: int'],
    ['var x:int', "2:7 x:int: fn main: var should have form 'name: type' in 'var x:int'", 'var x: int'],
    ['var x:', '2:7 x:: a type is missing here'],
    ['var x: (addr int', "2:10 (: this '(' is never closed"],
    ['var x: addr int', "2:15 int: fn main: unexpected 'int' after a variable's type"],
    ['var x/exa: int <- copy 0', "2:9 exa: fn main: unknown register 'exa'", 'var x/eax: int <- copy 0'],
    ['var x: int <- copy 0', "2:14 <-: fn main: var x: variables on the stack can't take an initializer"],
    ['var x/eax: int', "2:7 x: register variable requires a valid instruction to initialize but got 'var x/eax: int'"],
    ['var x/eax: int <-', "2:18 <-: fn main: an operation is missing after '<-'"],
    [
      '*count <- copy 0',
      "2:3 *count: fn main: output '*count' should write to a register, and therefore cannot be dereferenced",
    ],
    ['emit("a", 1)', `2:7 (: fn main: invalid identifier in 'emit("a", 1)'`],
    ['emit "a\\", 1', '2:8 "a\\", 1: this string is not closed on its line'],
    ['emit "a", 3x', "2:13 3x: fn main: variable '3x' cannot begin with a digit (or do you have a typo in a number?)"],
    [
      'emit "a", 17/times',
      "2:13 17: literal integers are always hex in Mu; start '17' with a '0x' to be unambiguous, converting it to hexadecimal as necessary.",
      'emit "a", 0x11/times',
    ],
    ['{ loop\n}', "2:5 loop: '{' or '}' should be on its own line, but got '{ loop'"],
    ['{\nloop }', "3:8 }: '{' or '}' should be on its own line, but got 'loop }'"],
    ['{\nloop', "2:3 {: fn main: this '{' is never closed"],
  ];
  for (const [body, expected, repaired] of statements) {
    it(`gives one error for ${JSON.stringify(body)}`, () => {
      const opened = inMain(`${body}$0`);
      assert.deepEqual(problems(opened), [`app/main.mu:${expected}`]);
      if (repaired) assert.equal(fixed(opened).split('\n')[1].trim(), repaired);
    });
  }

  const files: [string, string][] = [
    ['fn f\n}', "1:4 f: function header not in form 'fn <name> [inouts] [-> outputs] {' -- 'fn f'"],
    ['fn f x/eax: int {\n}', "1:8 eax: fn f: function inout 'x' cannot be in a register"],
    ['fn f -> r/eax: int {\n}', "1:9 r: fn f: function outputs cannot be named; rename 'r' in the header to '_'"],
    ['fn looper {\n}', "1:4 looper: cannot define a function called 'looper'"],
    ['fn f {\n}\nfn f {\n}', '3:4 f: fn f defined more than once'],
    ['fn f {\n  g\nfn g {\n}', "1:6 {: fn f: this '{' is never closed"],
    ['type t {\n  x: int', "1:6 t: incomplete type definition 't'"],
    ['fun f {\n  return\n}\nfn g {\n}', '1:1 fun: unexpected top-level command: fun'],
    [`fn f {\n${'{\n'.repeat(50_000)}`, '201:1 {: blocks nest deeper than the limit of 200'],
    [`sig f x: ${'('.repeat(50_000)}`, '1:210 (: this type nests deeper than the limit of 200'],
  ];
  for (const [text, expected] of files) {
    it(`gives one error for ${JSON.stringify(text.slice(0, 30))}`, () => {
      assert.deepEqual(problems(open(text)), [`main.mu:${expected}`]);
    });
  }

  it('knows the library above a file, and its neighbours', () => {
    assert.deepEqual(problems(inMain('var b: box\nvar a/eax: int <- area b\nemit "a", a$0')), []);
  });

  it("does not take a function from a neighbour that is another program, or from another platform's library", () => {
    const others = '\n    //- app/other.mu\n    fn main {\n    }\n    fn helper {\n    }';
    assert.deepEqual(problems(inMain('helper$0', others)), ["app/main.mu:2:3 helper: unknown function 'helper'"]);
    const nested = open(`${AROUND}
    //- linux/100base.subx
    == code
    //- linux/400.mu
    sig exit
    //- linux/apps/main.mu
    fn main {
      exit
      emit$0
    }`);
    assert.deepEqual(problems(nested), ["linux/apps/main.mu:3:3 emit: unknown function 'emit'"]);
  });

  it('takes the files that the setting lists', () => {
    const text = '//- a/main.mu\nfn main {\n  far$0\n}\n//- b/far.mu\nfn far {\n}\n';
    assert.equal(problems(open(text)).length, 1);
    assert.deepEqual(problems(open(text, { settings: { programs: [['a/main.mu', 'b/*.mu']] } })), []);
  });

  it('says once that the library is missing, and still catches a slip', () => {
    assert.deepEqual(problems(open('fn main {\n  pixel\n  read-key\n  pixel\n  abort\n  mian\n}')), [
      "main.mu:2:3 pixel: cannot check the calls to 'pixel', 'read-key' and 1 more without Mu's library",
      "main.mu:6:3 mian: unknown function 'mian'",
    ]);
  });

  it('follows an edit to a neighbour, and checks again only then', () => {
    const opened = inMain('later$0');
    const { service, workspace, file } = opened;
    const before = service.diagnostics(file);
    workspace.open({ path: '/elsewhere/a.mu', text: 'fn later {\n}' });
    assert.equal(service.diagnostics(file), before);
    workspace.open({ path: '/project/app/new.mu', text: 'fn later {\n}' });
    assert.deepEqual([before.length, problems(opened)], [1, []]);
  });
});
