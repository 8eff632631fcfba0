import { isNumber, isText } from '../../program/compatibility';
import { Fault } from '../fault';
import { type Handle, type Pending, pending } from '../host';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { scalarOf, textAt } from '../values';
import { aCharacter, aHandle, overwritesHandle, unlessFailed, yieldsHandle } from './files';

function opened(handle: Handle | Pending, failure: string): readonly Handle[] | Pending {
  if (handle === 0) throw new Fault(failure, { unprefixed: true });
  return handle === pending ? pending : [handle];
}

export const sockets: readonly Primitive[] = [
  primitive('socket:num <- $open-client-socket hostname:text, port:num', {
    doc: 'Connects to a server over TCP.',
    rules: [
      rule.takesExactly(2),
      rule.ingredientIs(0, isText, 'text (the hostname)', '{traced}'),
      rule.ingredientIs(1, isNumber, 'a number (the port of the hostname to connect to)', '{traced}'),
      ...yieldsHandle('socket'),
    ],
    run(runtime, values) {
      const [hostname, port] = [textAt(runtime, scalarOf(values[0])), scalarOf(values[1])];
      return opened(runtime.host.connect(hostname, port), `Failed to connect to ${hostname}:${port}`);
    },
  }),
  primitive('server:num <- $open-server-socket port:num', {
    doc: 'Listens on a TCP port. Only this computer can reach it, unless `mu --listen` says otherwise.',
    rules: [
      rule.takesExactly(
        1,
        "'{name}' requires exactly one ingredient (the port to listen for requests on), but got '{instruction}'",
      ),
      aHandle,
      ...yieldsHandle('file'),
    ],
    run: ({ host }, [port]) =>
      opened(
        host.listen(scalarOf(port)),
        `Failed to bind result socket to port ${scalarOf(port)}. Something's already using that port.`,
      ),
  }),
  primitive('session:num <- $accept server:num', {
    doc: 'Waits for the next client of a server socket. All routines wait with it.',
    rules: [rule.takesExactly(1), aHandle, ...yieldsHandle('file')],
    run({ host }, [server]) {
      const session = scalarOf(server) && host.accept(scalarOf(server));
      return session === pending ? pending : [session];
    },
  }),
  primitive('c:char, found?:bool, end?:bool, error:num <- $read-from-socket socket:num', {
    doc: 'The next character from a socket, if one comes within a moment.',
    rules: [
      rule.takesExactly(1),
      rule.ingredientIs(0, isNumber, 'a number (socket)', '{traced}'),
      rule.yields(1, 4, "'{name}' requires 1-4 products, but got '{instruction}'"),
      rule.productIs(0, aCharacter, aCharacter.noun, '{traced}'),
      rule.productIs(1, rule.aBoolean, 'a boolean (data received?)', '{traced}'),
      rule.productIs(2, rule.aBoolean, 'a boolean (eof?)', '{traced}'),
      rule.productIs(3, rule.aNumber, 'a number (error code)', '{traced}'),
    ],
    run({ host }, [socket]) {
      const answer = host.readSocket(scalarOf(socket));
      if (answer === pending) return pending;
      return [typeof answer === 'number' ? answer : 0, answer !== 'none', answer === 'end', 0];
    },
  }),
  primitive('socket:num <- $write-to-socket socket:num, c:char', {
    doc: 'Writes one character to a socket.',
    rules: [rule.takesExactly(2, "'{name}' requires exactly two ingredient, but got '{instruction}'")],
    run({ host }, [socket, character]) {
      unlessFailed(host.writeSocket(scalarOf(socket), scalarOf(character)), 'failed to write to socket');
      return [socket.data];
    },
  }),
  primitive('socket:num <- $close-socket socket:num', {
    doc: 'Closes a socket, and sets its handle to 0.',
    rules: [
      rule.takesExactly(1),
      aHandle,
      rule.yieldsExactly(1),
      overwritesHandle(
        (handle, product) => `product of '$close-socket' must be first ingredient '${handle}', but got '${product}'`,
      ),
    ],
    run({ host }, [socket]) {
      host.closeSocket(scalarOf(socket));
      return [0];
    },
  }),
];
