const { execFileSync } = require('node:child_process');

/**
 * Runs npm with no shell, since on Windows `npm` is a batch file. Under `npm run`, npm says where its own script is.
 * @param {readonly string[]} args
 * @param {import('node:child_process').ExecFileSyncOptions & { node?: string }} options
 */
function npm(args, { node = process.execPath, ...options } = {}) {
  const script = process.env.npm_execpath;
  const [command, ...prefix] = script ? [node, script] : ['npm'];
  execFileSync(command, [...prefix, ...args], { stdio: 'inherit', ...options });
}

module.exports = { npm };
