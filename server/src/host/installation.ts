import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder with our package.json, whether this code runs from `dist/` or from its sources. */
function findRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : findRoot(parent);
}

// Editors spell a Windows drive in lower case, and the workspace compares paths as they are spelt.
const root = findRoot(__dirname).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

/** Mu's standard library. */
export const libraryFolder: string = join(root, 'server', 'library');

/** The built script for an entry point of `scripts/build.mjs`. */
export function bundlePath(name: string): string {
  return join(root, 'dist', `${name}.js`);
}
