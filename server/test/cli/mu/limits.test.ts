import assert from 'node:assert/strict';
import { useCommand } from '../../support/command';

/** Each runs under the command's cap on time, and this one on JavaScript's heap. */
const mu = useCommand('mu', ['--max-old-space-size=768']);

const inMain = (body: string) => `def main [\nlocal-scope\n${body}\n]\n`;
const recipe = (header: string, body: string) => `def ${header} [\nlocal-scope\nload-inputs\n${body}\n]\n`;
const forever = (body: string) => inMain(`{\n${body}\nloop\n}`);

describe('mu, past a limit', () => {
  for (const [what, text, message] of [
    ['a file of 16 MB', `# ${'x'.repeat(2 ** 24)}\n`, /larger than the limit of 16 MB/],
    ["a file that ends in '{'", 'def main [\n{', /unbalanced|'\['/],
    ['nested types', inMain(`{x: ${'('.repeat(5000)}num${')'.repeat(5000)}} <- copy 0`), /nested/],
    ['a long type', inMain(`x:${'&:'.repeat(50_000)}num <- copy 0`), /nested|too large/],
    ['nested braces', inMain('{\n'.repeat(5000) + '}\n'.repeat(5000)), /braces are nested more than 100 deep/],
    [
      'a container that contains itself',
      `container a [\nb:b\n]\ncontainer b [\na:a\n]\n${inMain('x:&:a <- new a:type')}`,
      /'a'.*itself|no end/,
    ],
    ['an abbreviation of itself', `type t = &:t\n${inMain('x:t <- copy 0')}`, /no end|itself/],
    [
      'a generic recipe without end',
      recipe('grow x:_t', 'p:&:_t <- new _t:type\ngrow p') + inMain('grow 1'),
      /without end/,
    ],
    ['a fragment that includes itself', `${inMain('<w>')}after <w> [\n<w>\n]`, /includes <w> again/],
    ['endless recursion', inMain('main'), /calls are nested more than 1048576 deep/],
    ['one huge block', inMain('x:&:@:num <- new num:type, 1000000000'), /can't allocate 1000000002 locations/],
    [
      'memory',
      forever('new-row') +
        recipe('new-row', 'row:&:@:num <- new num:type, 90000\n1:&:@:num/raw <- copy row\n1:num/raw <- copy 0'),
      /out of memory/,
    ],
    ['routines', forever('start-running idler') + 'def idler [\n]', /more than 10000 routines/],
  ] as const) {
    it(`refuses ${what}, with its place`, () => {
      const { stderr, status } = mu(['main.mu'], { files: { 'main.mu': Buffer.from(text) } });
      assert.match(stderr, /^main\.mu:\d+:\d+: error\[/);
      assert.match(stderr.split('\n')[0], message);
      assert.ok(status === 1 && stderr.length < 10_000 && !/\.js:\d/.test(stderr), stderr.slice(0, 2000));
    });
  }

  it('refuses an endless trace', () => {
    const { stdout } = mu(['test', 'main.mu'], { files: { 'main.mu': 'scenario s [\n{\nstash [again]\nloop\n}\n]' } });
    assert.match(stdout, /^main\.mu:3:1: .*the trace has more than 2000000 lines/m);
    assert.ok(stdout.length < 2_000_000);
  });
});

describe('mu, within its limits', () => {
  it('copies, hashes and frees a list of a million nodes', () => {
    const text = inMain(`
      n:num <- copy 1000000
      list:&:list:num <- copy 0
      {
        node:&:list:num <- new {(list num): type}
        *node <- merge n, list
        list <- copy node
        n <- subtract n, 1
        loop-if n
      }
      twin:&:list:num <- deep-copy list
      a:num <- hash list
      b:num <- hash twin
      same?:bool <- equal a, b
      head:num <- copy list/unsafe
      list, node <- copy 0, 0
      node <- new {(list num): type}
      reused:num <- copy node/unsafe
      reused?:bool <- equal reused, head
      $print same?, reused?`);
    assert.deepEqual(mu(['main.mu'], { files: { 'main.mu': text } }), { status: 0, stdout: '11', stderr: '' });
  });

  it('starts a scenario clean after one that spread over many routines', () => {
    const crowd =
      'scenario crowd [\n1:num <- copy 5000\n{\nstart-running idler\n1:num <- subtract 1:num, 1\nloop-if 1:num\n}\n2:num <- copy 7\n]';
    const clean = 'scenario clean [\nmemory-should-contain [\n2 <- 0\n]\n]';
    assert.equal(
      mu(['test', 'main.mu'], { files: { 'main.mu': `${crowd}\n${clean}\ndef idler [\n]` } }).stdout,
      '2 passed, 0 failed\n',
    );
  });

  it('recurses half a million calls deep', () => {
    const depth = recipe('depth n:num -> d:num', 'return-unless n, 0\nn <- subtract n, 1\nd <- depth n\nd <- add d, 1');
    assert.equal(
      mu(['main.mu'], { files: { 'main.mu': depth + inMain('d:num <- depth 500000\n$print d') } }).stdout,
      '500000',
    );
  });
});
