// `npm start`: builds the extension, shows what it does, and opens it in VS Code.
import { join, resolve } from 'node:path';
import { sync as spawnSync } from 'cross-spawn';
import { npm } from '../npm.cjs';
import { showDebugger } from './debugger';
import { EXAMPLES, lesson } from './example';
import { showLanguageServer } from './language-server';
import { heading, say } from './print';

const ROOT = resolve(__dirname, '../..');
const VSIX = join(ROOT, 'mu-tools.vsix');

async function main(): Promise<void> {
  heading('Building the extension');
  npm(['run', '--silent', 'package'], { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  say(VSIX);
  await showLanguageServer();
  await showDebugger();
  openEditor();
}

/** The window loads the extension from this checkout, so that trying it installs nothing. */
function openEditor(): void {
  heading('VS Code');
  const args = [`--extensionDevelopmentPath=${ROOT}`, EXAMPLES, lesson.path];
  const { error, status } = spawnSync('code', args, { stdio: 'inherit' });
  if (error) say("There is no 'code' on your PATH. VS Code is at https://code.visualstudio.com.");
  else if (status === 0) say('A window is opening on examples/, with the extension loaded.');
  say(`To install the extension, run 'Extensions: Install from VSIX' in VS Code, or:`);
  say(`  code --install-extension "${VSIX}"`);
}

main().catch((error: Error) => {
  console.error(`npm start failed: ${error.message}`);
  process.exit(1);
});
