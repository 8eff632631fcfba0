// Holds the import order that docs/architecture.md describes.

/** Folders of server/src. Each may import its own line and those above it. */
const LAYERS = [
  'source',
  'mu/syntax',
  'mu/program',
  'mu/primitives',
  'mu/check',
  'mu/vm',
  'mu/scenario',
  'subx',
  'compiled-mu',
  'workspace',
  'ide',
  'debug',
  'host',
  'lsp|dap|cli',
];

/** @param {string[]} folders */
const within = (...folders) => `^server/src/(${folders.join('|')})/`;
const OUTER = within('host', 'lsp', 'dap', 'cli');

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer.replace('/', '-')}-imports-only-from-above`,
      from: { path: within(layer) },
      to: { path: within(...LAYERS.slice(index + 1)) },
    })),
    { name: 'no-circles', from: {}, to: { circular: true } },
    { name: 'every-import-resolves', from: {}, to: { couldNotResolve: true, pathNot: '^vscode$' } },
    { name: 'core-does-no-io', from: { path: '^server/src/', pathNot: OUTER }, to: { dependencyTypes: ['core'] } },
    {
      name: 'only-lsp-speaks-lsp',
      from: { path: '^server/src/', pathNot: within('lsp') },
      to: { path: 'node_modules/vscode-(jsonrpc|languageserver(-protocol|-textdocument)?)/' },
    },
    {
      name: 'only-dap-speaks-dap',
      from: { path: '^server/src/', pathNot: within('dap') },
      to: { path: 'node_modules/@vscode/debugadapter/' },
    },
    { name: 'server-knows-no-client', from: { path: '^server/' }, to: { path: '^client/|^vscode$' } },
    {
      name: 'client-takes-only-types',
      from: { path: '^client/' },
      to: { path: '^server/', dependencyTypesNot: ['type-only'] },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['node', 'require', 'default', 'types'] },
  },
};
