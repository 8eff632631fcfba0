import type { Place, Span } from '../../source/span';
import { type Brace, type Header, type Line, nameOfLabel } from '../syntax/line';
import { labelKind, nameObjection } from '../syntax/names';
import { hexValue, numberProblem } from '../syntax/numbers';
import type { ParsedFile } from '../syntax/parse';
import { error, errorAt, placeInLine, type Problem } from '../syntax/problem';
import type { Word } from '../syntax/words';
import { SUBSET_CODES } from './check-instruction';
import type { Encoder } from './encoder';
import type { Encoding, Reference } from './encoding';
import { type Block, type Label, type ObjectFile, placeOfStatement, type Section, type Use } from './object-file';
import { Report } from './report';
import { stringSize } from './values';

const MAX_BRACE_DEPTH = 1000;

/** Where a PC loads the first sector of a disk. */
const BOOT_SECTOR = { start: 0x7c00, end: 0x7e00 };

type Growing<T> = { -readonly [Field in keyof T]: T[Field] };

/** Gives each line its offset, and gathers the file's labels, references and blocks. */
export function assembleFile(syntax: ParsedFile, openingSegment: string, encode: Encoder): ObjectFile {
  return new FileAssembler(syntax, openingSegment, encode).run();
}

class FileAssembler {
  private readonly sections = new Map<string, Section>();
  private readonly encodings: Encoding[];
  private readonly lineSections: Section[];
  private readonly lineOffsets: Uint32Array;
  private readonly labels: Label[] = [];
  private readonly uses: Use[] = [];
  private readonly blocks: Block[] = [];
  private readonly openBlocks: Growing<Block>[] = [];
  private readonly report = new Report();
  private readonly bootHeader: number;
  private section: Growing<Section>;
  private unheaded: Place | undefined;
  private line = 0;

  constructor(
    private readonly syntax: ParsedFile,
    openingSegment: string,
    private readonly encode: Encoder,
  ) {
    this.encodings = new Array<Encoding>(syntax.lines.length);
    this.lineSections = new Array<Section>(syntax.lines.length);
    this.lineOffsets = new Uint32Array(syntax.lines.length);
    this.section = emptySection(openingSegment);
    this.bootHeader = syntax.lines.findIndex(isInBootSector);
  }

  run(): ObjectFile {
    const { syntax, encodings, lineSections, lineOffsets, labels, uses, blocks } = this;
    for (; this.line < syntax.lines.length; this.line++) this.addLine(syntax.lines[this.line]);
    this.reportOpenBlock();
    const isBootCode = this.bootHeader >= 0;
    if (isBootCode) this.reportBootCode();
    const sections = [...this.sections.values()];
    const { unheaded, report } = this;
    const { diagnostics } = report;
    return {
      syntax,
      sections,
      encodings,
      lineSections,
      lineOffsets,
      labels,
      uses,
      blocks,
      unheaded,
      isBootCode,
      diagnostics,
    };
  }

  private addLine(line: Line): void {
    const { statement } = line;
    if (statement.kind === 'header') this.enterSegment(statement);
    else if (statement.kind !== 'blank' && this.sections.size === 0) this.continueSegment();
    const encoding = this.encode(this.line, this.section.segment);
    this.encodings[this.line] = encoding;
    this.lineSections[this.line] = this.section;
    this.lineOffsets[this.line] = this.section.size;
    if (statement.kind === 'blank' && line.problems.length === 0) return;

    if (statement.kind === 'open') this.openBlock(statement);
    else if (statement.kind === 'close') this.closeBlock(statement);
    else if (statement.kind === 'words' && statement.label) this.addLabel(statement.label);
    // A line that did not parse may mean anything, so neither its encoding nor its names are worth a complaint.
    for (const problem of line.problems.length > 0 ? line.problems : encoding.problems) this.complain(problem);
    if (line.problems.length === 0) for (const reference of encoding.references) this.addUse(reference);
    this.section.size += encoding.bytes.length;
  }

  private enterSegment({ name, address }: Header): void {
    this.section = this.sections.get(name.text) ?? emptySection(name.text);
    this.sections.set(name.text, this.section);
    this.section.header ??= this.place(name);
    if (!address) return;
    const value = hexValue(address.datum);
    if (value === undefined) {
      this.complain(numberProblem(address.datum, address));
    } else if (this.section.address === undefined) {
      this.section.address = value >>> 0;
      this.section.header = this.place({ start: name.start, end: address.end });
    }
  }

  private continueSegment(): void {
    this.unheaded = placeOfStatement(this.syntax, this.line);
    this.sections.set(this.section.segment, this.section);
  }

  private addLabel(word: Word): void {
    const { section, line } = this;
    const span = nameOfLabel(word);
    const name = span.text;
    const objection = nameObjection(name);
    if (objection) this.complain(error('bad-name', span, objection));
    const kind = labelKind(name, section.segment);
    this.labels.push({ name, kind, line, place: this.place(span), section, offset: section.size });
  }

  private addUse(reference: Reference): void {
    const { section, line } = this;
    const { target } = reference;
    const leavesBlock = target.kind === 'break' || target.kind === 'loop';
    const block = leavesBlock ? this.openBlocks.at(-1) : undefined;
    if (leavesBlock && !block)
      this.complain(error('outside-block', target, `'${target.text}' is not inside '{' and '}'`));
    this.uses.push({ section, offset: section.size, line, reference, block, stringOffset: section.stringsSize });
    if (target.kind === 'string') section.stringsSize += stringSize(target.text);
  }

  private openBlock({ word }: Brace): void {
    const block = { open: this.line, close: undefined };
    this.blocks.push(block);
    if (this.openBlocks.push(block) === MAX_BRACE_DEPTH + 1) {
      this.complain(error('nesting-too-deep', word, `braces nest more than ${MAX_BRACE_DEPTH} deep`));
    }
  }

  private closeBlock({ word }: Brace): void {
    const block = this.openBlocks.pop();
    if (block) block.close = this.line;
    else this.complain(error('unbalanced-braces', word, "this '}' has no '{'"));
  }

  private reportOpenBlock(): void {
    for (const { open } of this.openBlocks) {
      const place = placeOfStatement(this.syntax, open);
      this.report.add(errorAt('unbalanced-braces', place, "this '{' has no '}'"));
    }
  }

  private reportBootCode(): void {
    const message = "this file fills a boot sector, so its instructions are not held to SubX's subset of x86";
    const place = placeOfStatement(this.syntax, this.bootHeader);
    this.report.add({ severity: 'hint', code: 'boot-code', message, place });
  }

  private complain(problem: Problem): void {
    if (this.bootHeader >= 0 && SUBSET_CODES.has(problem.code)) return;
    this.report.addInLine(this.syntax, this.line, problem);
  }

  private place(span: Span): Place {
    return placeInLine(this.syntax.file, this.syntax.starts[this.line], span);
  }
}

export function emptySection(segment: string): Section {
  return { segment, header: undefined, address: undefined, size: 0, stringsSize: 0 };
}

function isInBootSector({ statement }: Line): boolean {
  const address = statement.kind === 'header' && statement.address ? hexValue(statement.address.datum) : undefined;
  return address !== undefined && address >= BOOT_SECTOR.start && address < BOOT_SECTOR.end;
}
