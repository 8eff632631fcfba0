import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { once } from 'node:events';
import { bundlePath } from '../../server/src/host/installation';
import { lesson } from './example';
import { heading, paint, say } from './print';

/** By this line one block is shared, and the next line frees it. */
const SHARED = 'alice <- copy 0';
/** By this one, two blocks are on the free list. */
const FREED = 'carol:&:ticket <- new';

/** Everything printed here is the real adapter's answer. */
export async function showDebugger(): Promise<void> {
  const client = new DebugClient(process.execPath, bundlePath('dap'), 'mu');
  await client.start();
  await client.initializeRequest();
  await client.customRequest('launch', { program: lesson.path });
  const breakpoints = [SHARED, FREED].map((text) => ({ line: lesson.find(text).line + 1 }));
  await client.setBreakpointsRequest({ source: { path: lesson.path }, breakpoints });

  const threadId = await showNextStop(client, () => client.configurationDoneRequest());
  await showNextStop(client, () => client.continueRequest({ threadId }));
  await client.stop();
}

/** Gives the thread that stopped. */
async function showNextStop(client: DebugClient, resume: () => Promise<unknown>): Promise<number> {
  const ended = once(client, 'terminated').then(() => Promise.reject(new Error('the program reached no breakpoint')));
  const [[{ body }]] = await Promise.all([Promise.race([once(client, 'stopped'), ended]), resume()]);
  const [frame] = (await client.stackTraceRequest({ threadId: body.threadId })).body.stackFrames;
  const position = { line: frame.line - 1, character: frame.column - 1 };
  heading(`A stop in the debugger, at ${lesson.place(position)}`);
  say(paint('faint', lesson.lines[position.line].trim()));

  const { scopes } = (await client.scopesRequest({ frameId: frame.id })).body;
  for (const scope of scopes.filter(({ name }) => name === 'Locals' || name === 'Free lists')) {
    say(paint('hint', scope.name));
    say(describe((await client.variablesRequest(scope)).body.variables));
  }
  return body.threadId;
}

function describe(variables: readonly DebugProtocol.Variable[]): string {
  return variables.map(({ name, value }) => `  ${name.padEnd(8)}${value}`).join('\n') || '  (empty)';
}
