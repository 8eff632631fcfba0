import { Console } from 'node:console';
import { setFlagsFromString } from 'node:v8';
import { createConnection, StreamMessageWriter } from 'vscode-languageserver/node';
import { GuardedReader } from './guarded-reader';
import { serve } from './server';

// V8 would let garbage grow to several times the live heap, and this process stays for as long as the editor does.
setFlagsFromString('--heap-growing-percent=50');

// Standard output carries the protocol and nothing else.
globalThis.console = new Console(process.stderr);
process.stdout.on('error', () => process.exit(1));
process.on('uncaughtException', (error) => console.error(error));

const writer = new StreamMessageWriter(process.stdout);
const reader = new GuardedReader(process.stdin, writer);
reader.onClose(() => process.exit(reader.phase === 'ended' ? 0 : 1));
serve(createConnection(reader, writer));
