import { type Answer, failure, type Host, type Request, STDERR, STDIN, STDOUT, TERMINAL_PATH } from '../cpu/host';

export type Print = (stream: 'stdout' | 'stderr', text: string) => void;

const standardPaths = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

/**
 * Stands in for the standard streams and the terminal, and passes everything else on. In the debug adapter and the
 * language server, the real streams carry the protocol. Standard input is empty.
 */
export class CapturedStreams implements Host {
  /** A character's bytes may come in separate writes. */
  private readonly decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };

  constructor(
    private readonly rest: Host,
    private readonly print: Print,
  ) {}

  answer(request: Request): Answer | undefined {
    if (request.kind === 'open') {
      if (request.path === TERMINAL_PATH) return failure('ENXIO');
      if (standardPaths.includes(request.path)) return { result: standardPaths.indexOf(request.path) };
    }
    if (!('descriptor' in request) || request.descriptor >>> 0 > STDERR) return this.rest.answer(request);
    switch (request.kind) {
      case 'read':
        return request.descriptor === STDIN ? { result: 0 } : failure('EBADF');
      case 'write':
        return request.descriptor === STDIN ? failure('EBADF') : this.write(request.descriptor, request.bytes);
      case 'close':
        return { result: 0 };
      case 'seek':
        return failure('ESPIPE');
      default:
        return failure('ENOTTY');
    }
  }

  private write(descriptor: number, bytes: Uint8Array): Answer {
    const stream = descriptor === STDOUT ? 'stdout' : 'stderr';
    const text = this.decoders[stream].decode(bytes, { stream: true });
    if (text !== '') this.print(stream, text);
    return { result: bytes.length };
  }
}
