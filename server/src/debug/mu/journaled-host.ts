import { type Host, pending } from '../../mu/primitives/host';
import type { Journal } from '../journal';

/** Whether each of a host's methods gives an answer that a replay must hear again. */
const methods: Readonly<Record<keyof Host, 'tell' | 'ask'>> = {
  print: 'tell',
  printError: 'tell',
  readWord: 'ask',
  system: 'ask',
  random: 'ask',
  randomize: 'tell',
  saveTrace: 'tell',
  openConsole: 'ask',
  closeConsole: 'tell',
  displaySize: 'ask',
  clearDisplay: 'tell',
  printCharacter: 'tell',
  moveCursor: 'tell',
  setCursorVisible: 'tell',
  pollEvent: 'ask',
  awaitEvent: 'ask',
  hasEvent: 'ask',
  openFile: 'ask',
  readFile: 'ask',
  writeFile: 'ask',
  closeFile: 'tell',
  connect: 'ask',
  listen: 'ask',
  accept: 'ask',
  readSocket: 'ask',
  writeSocket: 'ask',
  closeSocket: 'tell',
};

/** A host that reaches the real one only the first time that a run passes each call. */
export function journaledHost(host: Host, journal: Journal): Host {
  const wrapped = Object.entries(methods).map(([name, kind]) => {
    const call = (args: unknown[]): unknown => Reflect.apply(host[name as keyof Host], host, args);
    const tell = (...args: unknown[]): void => journal.tell(() => call(args));
    const ask = (...args: unknown[]): unknown => journal.ask(() => call(args), pending);
    return [name, kind === 'tell' ? tell : ask];
  });
  return Object.fromEntries(wrapped);
}
