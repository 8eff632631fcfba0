// The process behind a Run terminal. VS Code closes a terminal when its process ends, so this one outlasts the program.
import { spawn } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

export interface Launch {
  readonly args: readonly string[];
  readonly cwd: string | undefined;
}

function launch(launchPath: string): void {
  const { args, cwd }: Launch = JSON.parse(readFileSync(launchPath, 'utf8'));
  const program = spawn(process.execPath, args, { cwd, stdio: 'inherit' });
  program.on('error', (error) => waitForKey(error.message));
  program.on('exit', (status, signal) => waitForKey(signal ? `Stopped by ${signal}` : `Exit status ${status}`));

  // Ctrl-C is meant for the program.
  process.on('SIGINT', () => undefined);
  for (const signal of ['SIGHUP', 'SIGTERM']) process.on(signal, () => process.exit(0));
  process.on('exit', () => {
    program.kill('SIGKILL');
    rmSync(dirname(launchPath), { recursive: true, force: true });
  });
}

function waitForKey(ending: string): void {
  process.stdout.write(`\n\x1b[2m${ending}. Press any key to close this terminal.\x1b[0m\n`);
  process.stdin.setRawMode(true).once('data', () => process.exit(0));
}

launch(process.argv[2]);
