import { Console } from 'node:console';
import { createConnection, StreamMessageWriter } from 'vscode-languageserver/node';
import { GuardedReader } from './guarded-reader';
import { serve } from './server';

// Standard output carries the protocol and nothing else.
globalThis.console = new Console(process.stderr);
process.stdout.on('error', () => process.exit(1));
process.on('uncaughtException', (error) => console.error(error));

const writer = new StreamMessageWriter(process.stdout);
const reader = new GuardedReader(process.stdin, writer);
reader.onClose(() => process.exit(reader.phase === 'ended' ? 0 : 1));
serve(createConnection(reader, writer));
