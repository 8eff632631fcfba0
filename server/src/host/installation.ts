import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder with our package.json, whether this code runs from `dist/` or from its sources. */
function findRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : findRoot(parent);
}

const root = findRoot(__dirname);

/** Mu's standard library. */
export const libraryFolder: string = join(root, 'server', 'library');

/** The built script for an entry point of `scripts/build.mjs`. */
export function bundlePath(name: string): string {
  return join(root, 'dist', `${name}.js`);
}
