import type { SourceFile } from '../../source/source-file';
import type { Line } from '../syntax/line';
import { CODE } from '../syntax/names';
import { parse, reparse } from '../syntax/parse';
import { assembleFile } from './assemble-file';
import { encodeCode } from './encode-code';
import { encodeData } from './encode-data';
import type { Encoding } from './encoding';
import { lastSegment, type ObjectFile } from './object-file';

const NOTHING: Encoding = { bytes: [], references: [], problems: [] };

/** Turns sources into object files. Given a new version of a file, it parses and encodes only the lines that changed. */
export class Assembler {
  private readonly latest = new Map<string, { readonly object: ObjectFile; readonly openingSegment: string }>();
  private readonly asCode = new WeakMap<Line, Encoding>();
  private readonly asData = new WeakMap<Line, Encoding>();

  /** `openingSegment` takes whatever comes before the file's first header. */
  assemble(file: SourceFile, openingSegment: string = CODE): ObjectFile {
    const known = this.latest.get(file.path);
    if (known?.object.syntax.file === file && (known.openingSegment === openingSegment || !known.object.unheaded)) {
      return known.object;
    }
    const syntax = known ? reparse(known.object.syntax, file) : parse(file);
    const object = assembleFile(syntax, openingSegment, (line, segment) => this.encode(line, segment));
    this.latest.set(file.path, { object, openingSegment });
    return object;
  }

  /** Reads `files` as if they were joined end to end. */
  assembleInOrder(files: readonly SourceFile[]): ObjectFile[] {
    let segment = CODE;
    return files.map((file) => {
      const object = this.assemble(file, segment);
      if (object.sections.length > 0) segment = lastSegment(object);
      return object;
    });
  }

  private encode(line: Line, segment: string): Encoding {
    if (line.statement.kind === 'blank') return NOTHING;
    const known = segment === CODE ? this.asCode : this.asData;
    let encoding = known.get(line);
    if (!encoding) known.set(line, (encoding = segment === CODE ? encodeCode(line) : encodeData(line)));
    return encoding;
  }
}
