import { type Answer, failure, type Host, type Request, STDERR, STDIN, STDOUT, TERMINAL_PATH } from '../cpu/host';

export interface Streams {
  /** All that the program will find on its standard input. */
  readonly input?: Uint8Array;
  print(stream: 'stdout' | 'stderr', text: string): void;
}

const standardPaths = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

/**
 * Stands in for the standard streams and the terminal, and passes everything else on. In the debug adapter and the
 * language server, the real streams carry the protocol.
 */
export class CapturedStreams implements Host {
  private unread: Uint8Array;
  /** A character's bytes may come in separate writes. */
  private readonly decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };

  constructor(
    private readonly rest: Host,
    private readonly streams: Streams,
  ) {
    this.unread = streams.input ?? new Uint8Array();
  }

  answer(request: Request): Answer | undefined {
    if (request.kind === 'open') {
      if (request.path === TERMINAL_PATH) return failure('ENXIO');
      if (standardPaths.includes(request.path)) return { result: standardPaths.indexOf(request.path) };
    }
    if (!('descriptor' in request) || request.descriptor >>> 0 > STDERR) return this.rest.answer(request);
    switch (request.kind) {
      case 'read':
        return request.descriptor === STDIN ? this.read(request.size) : failure('EBADF');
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

  private read(size: number): Answer {
    const bytes = this.unread.subarray(0, size);
    this.unread = this.unread.subarray(size);
    return { result: bytes.length, bytes };
  }

  private write(descriptor: number, bytes: Uint8Array): Answer {
    const stream = descriptor === STDOUT ? 'stdout' : 'stderr';
    const text = this.decoders[stream].decode(bytes, { stream: true });
    if (text !== '') this.streams.print(stream, text);
    return { result: bytes.length };
  }
}
