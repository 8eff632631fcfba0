import type { SourceFile } from '../../source/source-file';
import { CODE } from '../syntax/names';
import { parse, type ParsedFile, reparse } from '../syntax/parse';
import { assembleFile } from './assemble-file';
import { encoderFor } from './encoder';
import { lastSegment, type ObjectFile } from './object-file';

/** Turns sources into object files. Given a new version of a file, it parses and encodes only the lines that changed. */
export class Assembler {
  private readonly latest = new Map<string, ObjectFile>();

  /** `openingSegment` takes whatever comes before the file's first header. */
  assemble(file: SourceFile, openingSegment: string = CODE): ObjectFile {
    const known = this.latest.get(file.path);
    if (known?.syntax.file === file && (!known.unheaded || known.sections[0].segment === openingSegment)) return known;
    const syntax = this.parse(file);
    const object = assembleFile(syntax, openingSegment, encoderFor(syntax, known));
    this.latest.set(file.path, object);
    return object;
  }

  /** Uses what is known of the file, but keeps nothing. */
  parse(file: SourceFile): ParsedFile {
    const known = this.latest.get(file.path)?.syntax;
    if (!known) return parse(file);
    return known.file === file ? known : reparse(known, file);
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
}
