import type { Line } from '../syntax/line';
import { CODE } from '../syntax/names';
import type { ParsedFile } from '../syntax/parse';
import { encodeCode } from './encode-code';
import { encodeData } from './encode-data';
import { type Encoding, NOTHING } from './encoding';
import type { ObjectFile } from './object-file';

/** Gives the meaning of a line, by its index, in the segment that it has turned out to be in. */
export type Encoder = (index: number, segment: string) => Encoding;

/** Encodes equal lines once, and not at all those that `previous`, an earlier version of the file, already had. */
export function encoderFor({ lines }: ParsedFile, previous: ObjectFile | undefined): Encoder {
  const asCode = new Map<Line, Encoding>();
  const asData = new Map<Line, Encoding>();
  const shift = (previous?.syntax.lines.length ?? 0) - lines.length;

  function inherited(line: Line, index: number, segment: string): Encoding | undefined {
    if (previous?.syntax.lines[index] !== line || previous.lineSections[index].segment !== segment) return undefined;
    return previous.encodings[index];
  }

  return (index, segment) => {
    const line = lines[index];
    if (line.statement.kind === 'blank') return NOTHING;
    const known = segment === CODE ? asCode : asData;
    let encoding = inherited(line, index, segment) ?? inherited(line, index + shift, segment) ?? known.get(line);
    if (!encoding) known.set(line, (encoding = segment === CODE ? encodeCode(line) : encodeData(line)));
    return encoding;
  };
}
