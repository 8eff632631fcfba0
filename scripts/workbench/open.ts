// Opens a folder in the real workbench, on loopback, with our .vsix installed and every outside call turned off.
import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { installWorkbench } from './install';

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'files.autoSave': 'off',
  'terminal.integrated.gpuAcceleration': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** How many milliseconds to wait for anything. A shorter one makes a failing test fail sooner. */
export const PATIENCE = Number(process.env.MU_EDITOR_PATIENCE) || 60_000;

const BROWSERS = ['/usr/bin/chromium', '/usr/bin/chromium-browser', '/usr/bin/google-chrome'];

export interface WorkbenchOptions {
  readonly folder: string;
  readonly vsix: string;
  readonly settings?: object;
  readonly trust?: 'trusted' | 'restricted';
}

export interface Workbench {
  readonly page: Page;
  close(): Promise<void>;
}

export async function openWorkbench({
  folder,
  vsix,
  settings,
  trust = 'trusted',
}: WorkbenchOptions): Promise<Workbench> {
  const executablePath = process.env.MU_BROWSER ?? BROWSERS.find((path) => existsSync(path));
  if (!executablePath) throw new Error('The editor tests need Chromium. Install it, or name it in MU_BROWSER.');
  const { node, codeServer } = installWorkbench();

  const home = mkdtempSync(join(tmpdir(), 'workbench-'));
  const password = randomUUID();
  const args = [codeServer, ...prepareHome(home, password, { ...QUIET_SETTINGS, ...settings })];
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: '{}' };
  execFileSync(node, [...args, '--install-extension', vsix], { env });

  const trustFlags = trust === 'trusted' ? ['--disable-workspace-trust'] : [];
  const server = spawn(node, [...args, ...trustFlags, '--disable-proxy'], { env, detached: true });
  const exited = once(server, 'exit');
  const stopServer = (): void => {
    if (server.pid && server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.on('exit', stopServer);

  let browser: Browser | undefined;
  const close = async (): Promise<void> => {
    await browser?.close();
    stopServer();
    process.off('exit', stopServer);
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };

  try {
    const url = await addressOf(server);
    browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(`${url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('input[name=password]').fill(password);
    await page.keyboard.press('Enter');
    await page.locator('.monaco-workbench').waitFor();
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Returns the arguments that make code-server use it. */
function prepareHome(home: string, password: string, settings: object): string[] {
  const [data, config] = [join(home, 'data'), join(home, 'config.yaml')];
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User', 'settings.json'), JSON.stringify(settings));
  writeFileSync(config, `bind-addr: 127.0.0.1:0\nauth: password\npassword: ${password}\ncert: false\n`);
  const places = ['--config', config, '--user-data-dir', data, '--extensions-dir', join(home, 'extensions')];
  return [...places, '--disable-telemetry', '--disable-update-check'];
}

function addressOf(server: ChildProcessWithoutNullStreams): Promise<string> {
  let log = '';
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => (log += text));
    server.stdout.on('data', (text) => {
      const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec((log += text));
      if (listening) resolve(listening[1]);
    });
    server.on('exit', () => reject(new Error(`code-server exited:\n${log}`)));
  });
}
