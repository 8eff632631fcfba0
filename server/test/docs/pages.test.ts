import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../../package.json';
import { useCommand } from '../support/command';

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const anchorsOf = (path: string) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the docs', () => {
  const mu = useCommand('mu');

  it('link only to files and headings that exist', () => {
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
      }),
    );
    assert.deepEqual(broken, []);
  });

  for (const page of ['docs/tutorial.md', 'docs/language.md']) {
    it(`have Mu in ${page} that checks and passes`, () => {
      const files = { 'page.mu': [...read(page).matchAll(/^```mu\n(.*?)^```/gms)].map(([, code]) => code).join('') };
      assert.deepEqual(mu(['check', 'page.mu'], { files }), { status: 0, stdout: '', stderr: '' });
      assert.equal(mu(['test', 'page.mu']).status, 0);
    });
  }

  it('list every setting', () => {
    const settings = JSON.stringify(manifest.contributes.configuration).match(/(?<=")mu\.[\w.]+(?=":\{)/g) ?? [];
    assert.ok(settings.length > 0);
    assert.deepEqual(
      settings.filter((name) => !read('docs/commands.md').includes(`\`${name}\``)),
      [],
    );
  });
});
