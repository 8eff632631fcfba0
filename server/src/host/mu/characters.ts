import type { Readable } from 'node:stream';

// Mu reads and writes a character at a time, as UTF-8. A byte that is not UTF-8 becomes one of the lone surrogates
// from ESCAPED_BYTE up, and is written back as that byte, so that copying a file never damages it.
const ESCAPED_BYTE = 0xdc00;
const REPLACEMENT = '\ufffd';

/** `none` means that more may come. */
export type Shortage = 'none' | 'end';

/** The text of one character, or the replacement character for a number that is none. */
export function textOf(character: number): string {
  const isSurrogate = character >= 0xd800 && character <= 0xdfff;
  return character >= 0 && character <= 0x10ffff && !isSurrogate
    ? String.fromCodePoint(Math.trunc(character))
    : REPLACEMENT;
}

export class CharacterReader {
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;

  constructor(private readonly pull: () => Buffer | Shortage) {}

  /** Reads what `stream` has received so far, and calls `onNews` when that changes. A failure counts as the end. */
  static of(stream: Readable, onNews: () => void): CharacterReader {
    for (const event of ['end', 'close', 'error']) stream.on(event, onNews);
    return new CharacterReader(() => {
      const chunk = stream.read() as Buffer | null;
      if (chunk || !stream.readable) return chunk ?? 'end';
      // Listening only while short leaves standard input free for the console.
      if (stream.listenerCount('readable') === 0) stream.once('readable', onNews);
      return 'none';
    });
  }

  next(): number | Shortage {
    while (this.at + lengthOfSequence(this.bytes[this.at]) > this.bytes.length) {
      const chunk = this.pull();
      if (chunk === 'end' && this.at < this.bytes.length) break;
      if (typeof chunk === 'string') return chunk;
      this.bytes = Buffer.concat([this.bytes.subarray(this.at), chunk]);
      this.at = 0;
    }
    return this.decode();
  }

  private decode(): number {
    const lead = this.bytes[this.at];
    if (lead < 0x80) return this.bytes[this.at++];
    const sequence = this.bytes.subarray(this.at, this.at + lengthOfSequence(lead));
    const text = sequence.toString();
    const isValid = Buffer.from(text).equals(sequence);
    this.at += isValid ? sequence.length : 1;
    return (isValid ? text.codePointAt(0) : undefined) ?? ESCAPED_BYTE + lead;
  }
}

function lengthOfSequence(lead: number | undefined): number {
  if (lead === undefined || lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Gathers characters into bytes, so that a system call carries many of them. */
export class CharacterWriter {
  private bytes: number[] = [];

  constructor(private readonly send: (bytes: Buffer) => void) {}

  write(character: number): void {
    if (character >= 0 && character < 0x80) this.bytes.push(character);
    else if (character >= ESCAPED_BYTE + 0x80 && character <= ESCAPED_BYTE + 0xff) this.bytes.push(character & 0xff);
    else this.bytes.push(...Buffer.from(textOf(character)));
    if (this.bytes.length >= 1 << 16) this.flush();
  }

  flush(): void {
    if (this.bytes.length === 0) return;
    const bytes = Buffer.from(this.bytes);
    this.bytes = [];
    this.send(bytes);
  }
}
