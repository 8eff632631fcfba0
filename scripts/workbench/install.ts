// The workbench for editor tests is code-server's: it is the real VS Code, and it comes from the npm registry.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { npm } from '../npm.cjs';

const CODE_SERVER_VERSION = '4.139.1';
const NODE_VERSION = '24.21.0';

export interface Installation {
  readonly node: string;
  readonly codeServer: string;
}

/** Installs on first use, which takes about a minute and 800 MB. */
export function installWorkbench(): Installation {
  const folder = process.env.MU_WORKBENCH ?? join(homedir(), '.cache', 'mu-tools', 'workbench');
  const nodePackage = join(folder, 'node', 'node_modules', 'node');
  const serverPackage = join(folder, 'server', 'node_modules', 'code-server');
  const vscode = join(serverPackage, 'lib', 'vscode');
  const node = join(nodePackage, 'bin', 'node');
  const lastBuilt = join(vscode, 'node_modules', '@vscode', 'native-watchdog', 'build', 'Release', 'watchdog.node');

  if (!existsSync(lastBuilt) || versionOf(serverPackage) !== CODE_SERVER_VERSION) {
    // Node has a folder of its own, since a later install beside it would prune its packages.
    npm(['install', `node@${NODE_VERSION}`], { cwd: emptyProject(join(folder, 'node')), env: outsideOurPackage() });
    const env = {
      ...outsideOurPackage(),
      PATH: dirname(node) + delimiter + process.env.PATH,
      npm_config_nodedir: join(nodePackage, 'node_modules', `node-${process.platform}-${process.arch}`),
    };
    const withItsNode = (cwd: string, ...args: string[]): void => npm(args, { cwd, env, node });
    // The install scripts would build much that needs system libraries. Only two native modules are needed.
    withItsNode(
      emptyProject(join(folder, 'server')),
      'install',
      '--ignore-scripts',
      `code-server@${CODE_SERVER_VERSION}`,
    );
    for (const cwd of [vscode, join(vscode, 'extensions')])
      withItsNode(cwd, 'install', '--omit=dev', '--ignore-scripts');
    for (const native of ['@vscode/spdlog', '@vscode/native-watchdog']) withItsNode(vscode, 'rebuild', native);
  }
  return { node, codeServer: join(serverPackage, 'out', 'node', 'entry.js') };
}

function versionOf(packageFolder: string): string {
  return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version;
}

function emptyProject(folder: string): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return folder;
}

/** Under `npm run`, the environment would point a nested npm back at this project. */
function outsideOurPackage(): NodeJS.ProcessEnv {
  return { ...process.env, npm_config_local_prefix: undefined };
}
