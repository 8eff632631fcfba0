import type { Readable } from 'node:stream';

/** Hands out a stream's bytes without waiting for them. The stream is opened only when it is first read. */
export class StreamInput {
  /** Resolves when `take` may have something to give. */
  ready: Promise<void> = Promise.resolve();
  private chunks: AsyncIterator<Uint8Array, undefined> | undefined;
  private arrived: Uint8Array | undefined;
  private isAsking = false;

  constructor(private readonly open: () => Readable) {}

  /** No bytes at the end of the stream, and undefined if none have come yet. */
  take(): Uint8Array | undefined {
    const { arrived } = this;
    this.arrived = undefined;
    if (!arrived && !this.isAsking) this.ready = this.ask();
    return arrived;
  }

  private async ask(): Promise<void> {
    this.isAsking = true;
    this.chunks ??= this.open()[Symbol.asyncIterator]();
    this.arrived = (await this.chunks.next()).value ?? new Uint8Array();
    this.isAsking = false;
  }
}
