import assert from 'node:assert/strict';
import { disk } from '../../src/host/disk';
import { libraryFolder } from '../../src/host/installation';
import type { Documentation } from '../../src/ide/documentation';
import { toPlainText } from '../../src/ide/render-documentation';
import type { Edit } from '../../src/source/diagnostic';
import type { SourceFile } from '../../src/source/source-file';
import type { Place } from '../../src/source/span';
import type { FileSystem } from '../../src/workspace/file-system';
import { pathWithin } from '../../src/workspace/paths';
import { readSettings } from '../../src/workspace/settings';
import { Workspace } from '../../src/workspace/workspace';

export const ROOT = '/project';

/**
 * A workspace in memory, with the real library. `$0` marks the cursor, and a second `$0` the end of a selection. A line
 * `//- name` starts a file. The common indentation and the first line break are dropped. `file` is the one with the
 * cursor, or else the first; `settings` is the `mu` section as an editor sends it.
 */
export function fixture(text: string, { name = 'main.mu', settings = {} } = {}) {
  const marked = splitFiles(dedent(text), name);
  const files = new Map([...marked].map(([path, content]) => [path, content.replaceAll('$0', '')]));
  const workspace = new Workspace(memoryDisk(files), libraryFolder);
  workspace.configure({
    folders: [{ path: ROOT, settings: readSettings(settings) }],
    settings: readSettings(settings),
  });

  const [path, content] = [...marked].find(([, content]) => content.includes('$0')) ?? [...marked][0];
  const offset = Math.max(0, content.indexOf('$0'));
  const selection = { start: offset, end: Math.max(offset, content.replace('$0', '').indexOf('$0')) };
  const fileNamed = (name: string) => workspace.file(`${ROOT}/${name}`) ?? assert.fail(`no file ${name}`);
  return { workspace, file: workspace.file(path) as SourceFile, offset, selection, fileNamed, files };
}

/** Such as `main.mu:3:5 total`: counted from 1, then the text there. */
export function showPlace({ file, start, end }: Place) {
  const { line, character } = file.positionAt(start);
  const name = pathWithin(ROOT, file.path) ?? `library/${pathWithin(libraryFolder, file.path)}`;
  return `${name}:${line + 1}:${character + 1} ${file.text.slice(start, end)}`;
}

export function showDocumentation(documentation: Documentation | undefined) {
  return documentation && toPlainText(documentation);
}

/** `file`'s text after those of `edits` that are in it. */
export function applyEdits(file: SourceFile, edits: readonly Edit[]) {
  const own = edits.filter(({ place }) => place.file.path === file.path).sort((a, b) => a.place.start - b.place.start);
  let [result, done] = ['', 0];
  for (const { place, text } of own) {
    assert.ok(place.start >= done, `edits overlap at ${showPlace(place)}`);
    result += file.text.slice(done, place.start) + text;
    done = place.end;
  }
  return result + file.text.slice(done);
}

export function dedent(text: string) {
  if (!text.startsWith('\n')) return text;
  const indent = Math.min(...(text.match(/^ *(?=\S)/gm) ?? ['']).map((spaces) => spaces.length));
  return text
    .slice(1)
    .replace(new RegExp(`^ {0,${indent}}`, 'gm'), '')
    .replace(/(?<=\n) +$/, '');
}

function splitFiles(text: string, firstName: string) {
  const [first, ...rest] = text.split(/^\/\/- (.+)\n/m);
  const files = new Map<string, string>(first || rest.length === 0 ? [[`${ROOT}/${firstName}`, first]] : []);
  for (let i = 0; i < rest.length; i += 2) files.set(`${ROOT}/${rest[i]}`, rest[i + 1]);
  return files;
}

/** Change `files`, then call `workspace.refresh()`, to play a change on disk. */
function memoryDisk(files: ReadonlyMap<string, string>): FileSystem {
  const isReal = (path: string) => path.startsWith(libraryFolder);
  const under = (folder: string) => [...files.keys()].flatMap((path) => pathWithin(folder, path) ?? []);
  return {
    read: (path) => (isReal(path) ? disk.read(path) : files.has(path) ? Buffer.from(files.get(path) ?? '') : undefined),
    stamp: (path) => files.get(path) ?? under(path).join('\0'),
    list(folder) {
      if (isReal(folder)) return disk.list(folder);
      const kinds = new Map(
        under(folder).map((path) => [path.split('/')[0], path.includes('/') ? 'folder' : 'file'] as const),
      );
      return [...kinds].map(([name, kind]) => ({ name, kind }));
    },
  };
}
