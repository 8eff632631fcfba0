const HEADER_END = '\r\n\r\n';

/**
 * Cuts a stream of bytes into messages. The protocol library's reader never finds its place again after a bad header,
 * because the body that follows spoils the next header. This one looks for the length anywhere before the blank line.
 */
export class Frames {
  private chunks: Buffer[] = [];
  private size = 0;
  private bodyLength: number | undefined;

  /** The bodies that `chunk` completes, with `undefined` for each header that gives no length. */
  *push(chunk: Buffer): Generator<string | undefined> {
    this.chunks.push(chunk);
    this.size += chunk.length;
    for (;;) {
      if (this.bodyLength === undefined) {
        const end = this.joined().indexOf(HEADER_END);
        if (end < 0) return;
        const length = /content-length: *(\d+) *\r\n/i.exec(this.take(end + HEADER_END.length));
        if (length) this.bodyLength = Number(length[1]);
        else yield undefined;
      } else {
        if (this.size < this.bodyLength) return;
        const body = this.take(this.bodyLength);
        this.bodyLength = undefined;
        yield body;
      }
    }
  }

  private joined(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }

  private take(length: number): string {
    const bytes = this.joined();
    this.chunks = [bytes.subarray(length)];
    this.size -= length;
    return bytes.toString('utf8', 0, length);
  }
}
