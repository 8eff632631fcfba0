// Bundles each entry point into dist/. The commands are apart from the servers so that they start quickly.
import { build } from 'esbuild';

const entries = {
  mu: 'server/src/cli/mu/main.ts',
  subx: 'server/src/cli/subx/main.ts',
  lsp: 'server/src/lsp/main.ts',
  'test-worker': 'server/src/lsp/running/worker.ts',
  dap: 'server/src/dap/main.ts',
  relay: 'server/src/dap/terminal/relay.ts',
  extension: 'client/src/extension.ts',
  launcher: 'client/src/terminal/launcher.ts',
};

await build({
  entryPoints: entries,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  sourcemap: true,
  logLevel: 'warning',
});

// The memory inspector's page runs in a browser.
await build({
  entryPoints: [
    { in: 'client/webview/main.tsx', out: 'inspector' },
    { in: 'client/webview/style/index.css', out: 'inspector' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
});
