import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../../support/command';

const mu = useCommand('mu');
const run = (text: string, ...args: string[]) => mu(['main.mu', ...args], { files: { 'main.mu': text } });
const written = (name: string) => readFileSync(join(mu.folder, name), 'utf8');

describe('mu', () => {
  it("gives main its arguments, and ends with main's product", () => {
    const { stdout, status } = run(
      'def main a:text, b:text -> status:num [\n  local-scope\n  load-inputs\n  $print b, a\n  return 7\n]',
      ...['--', '--json', 'é'],
    );
    assert.deepEqual([stdout, status], ['é--json', 7]);
  });

  it("runs a folder's numbered files in order", () => {
    const files = {
      'app/002more.mu': 'after <more> [\n  $print [ two]\n]',
      'app/001main.mu': 'def main [\n  $print [one]\n  <more>\n]',
      'app/notes.mu': 'def main [\n  $print [wrong]\n]',
    };
    assert.equal(mu(['app'], { files }).stdout, 'one two');
  });

  it('reads standard input and writes files', () => {
    const text = 'def main [\n  local-scope\n  word:text <- $read\n  dump 0/real, [out.txt], word\n]';
    assert.equal(mu(['main.mu'], { files: { 'main.mu': text }, input: ' plum pear' }).status, 0);
    assert.equal(written('out.txt'), 'plum');
  });

  it("keeps an old program's files in its 'lesson' folder", () => {
    const files = {
      'lesson/in': 'plum',
      'old.mu': 'recipe main [\n  local-scope\n  kept:address:array:character <- restore [in]\n  save [out], kept\n]',
    };
    assert.equal(mu(['--edition', '2015', 'old.mu'], { files }).stderr, '');
    assert.equal(written('lesson/out'), 'plum');
  });

  it('names the line of a run-time error and the calls that led there, after what was printed', () => {
    const { stdout, stderr, status } = run(`
      def main [
        $print [before]
        pry
      ]
      def pry [
        local-scope
        p:&:num <- copy 0
        $print *p
      ]`);
    assert.deepEqual([stdout, status], ['before', 1]);
    assert.equal(
      stderr,
      [
        "main.mu:8:10: error[run-time]: pry: tried to /lookup 0 in '$print *p'",
        '    8 |   $print *p',
        '      |          ^^',
        '      in pry (main.mu:8:3)',
        '      in main (main.mu:3:3)\n',
      ].join('\n'),
    );
  });

  it("puts an error inside the library at the program's own call", () => {
    const { stderr } = run('def main [\n  local-scope\n  out:&:sink:num <- copy 0\n  write out, 1\n]');
    assert.match(stderr, /^main\.mu:4:3: error\[run-time\]: write to null channel\n.*in write \(.*075channel\.mu/s);
  });

  it('runs nothing of a program with an error, but lets a scenario have one', () => {
    const broken = run('def main [\n  $print [ran]\n]\ndef f [\n  1:bool <- new num:type\n]');
    assert.deepEqual([broken.stdout, broken.status], ['', 1]);
    assert.match(broken.stderr, /^main\.mu:5:3: error\[new-product-type\]/);
    assert.equal(run('def main [\n  $print [ran]\n]\nscenario s [\n  1:bool <- new num:type\n]').stdout, 'ran');
  });

  it("writes upstream's trace, and a profile", () => {
    run('def main [\n  twice\n  twice\n]\ndef twice [\n  1:num <- add 1, 1\n]', '--trace', '--profile');
    assert.match(
      written('last_run'),
      /^ 101 run: twice\n 102 run: \{1: "number"\} <- add .*\n9999 mem: storing 2 in location 1$/m,
    );
    assert.equal(written('profile.instructions'), '        4 twice\n        3 main\n');
  });

  it("uses a program's own copy of a library file", () => {
    const files = {
      '064list.mu': 'container list:_elem [\n  only:_elem\n]\ndef push n:num [\n  $print [mine]\n]',
      'main.mu': 'def main [\n  push 3\n]',
    };
    assert.deepEqual(mu(['064list.mu', 'main.mu'], { files }), { status: 0, stdout: 'mine', stderr: '' });
  });

  it('says plainly what it cannot run', () => {
    assert.match(run('fn main {\n  var x/eax: int <- copy 0\n}').stderr, /running compiled Mu is not supported/);
    assert.match(run('<html>{{#items}}{{name}}{{/items}}</html>').stderr, /does not look like Mu/);
    assert.deepEqual([run('def f [\n]').status, mu(['missing.mu']).status, mu([]).status], [2, 2, 2]);
    assert.equal(run('def main [\n]', '--edition', '1999').status, 2);
  });

  it('keeps names and texts as text in the code that it generates', () => {
    const nasty = "`${require('fs').writeFileSync('pwned','')}`\"';*/";
    const name = 'x\'`$`";';
    const text = `def ${name} [\n  local-scope\n  y${name}:text <- new [${nasty}]\n  +${name}\n  $print y${name}, [${nasty}]\n]\ndef main [\n  ${name}\n]`;
    for (const flags of [[], ['--trace']]) assert.equal(run(text, ...flags).stdout, nasty + nasty);
    assert.ok(!existsSync(join(mu.folder, 'pwned')));
  });
});
