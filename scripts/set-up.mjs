// Installs the dependencies if they are missing or out of date, so that a fresh clone needs no step before `npm test`.
import { existsSync, readFileSync } from 'node:fs';
import { npm } from './npm.cjs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @param {[string, string]} dependency */
function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
}

if (!Object.entries(readJson('package.json').devDependencies).every(isInstalled)) {
  // A global install from a git URL passes its own settings down, and leaves out the tools that build us.
  npm(['ci', '--global=false', '--prefix', '.', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
