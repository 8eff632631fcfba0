// The process that an editor runs in its terminal. The program stays in the adapter, whose own input and output carry
// the protocol, so this passes keys one way and drawing the other, over the socket that it is given.
import { connect } from 'node:net';
import { converse, type FromRelay, type ToRelay } from './messages';

const { stdin, stdout } = process;
const socket = connect(process.argv[2]).on('close', () => process.exit(0));

const send = converse<FromRelay, ToRelay>(socket, (message) => {
  if (message.kind === 'write') stdout.write(message.text);
  else if (stdin.isTTY) stdin.setRawMode(message.mode === 'keys');
});

function sendSize(): void {
  send({ kind: 'size', size: { width: stdout.columns || 80, height: stdout.rows || 24 } });
}

sendSize();
stdout.on('resize', sendSize);
stdin
  .setEncoding('utf8')
  .on('data', (text: string) => send({ kind: 'input', text }))
  .on('end', () => send({ kind: 'end-of-input' }));
