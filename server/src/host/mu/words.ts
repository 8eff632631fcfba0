import type { Readable } from 'node:stream';
import { pending, type Pending } from '../../mu/primitives/host';
import { CharacterReader, textOf } from './characters';

/** Reads a stream as words with white space between them. */
export class WordReader {
  private readonly characters: CharacterReader;
  private word = '';

  constructor(
    private readonly stream: Readable,
    onNews: () => void,
  ) {
    this.characters = CharacterReader.of(stream, onNews);
  }

  /** The next word, or '' at the end. */
  next(): string | Pending {
    for (;;) {
      const character = this.characters.next();
      if (character === 'none') return pending;
      if (character === 'end') return this.takeWord();
      const text = textOf(character);
      if (!/[\t-\r ]/.test(text)) this.word += text;
      else if (this.word) return this.takeWord();
    }
  }

  /** An open input would keep the process alive. */
  close(): void {
    this.stream.destroy();
  }

  private takeWord(): string {
    const { word } = this;
    this.word = '';
    return word;
  }
}
