import type { Place } from '../../source/span';
import { lastAtOrBelow } from '../search';
import { CODE, type LabelKind } from '../syntax/names';
import { type Label, type ObjectFile, placeOfStatement } from './object-file';
import type { Program } from './program';

export interface ProgramSymbol {
  readonly name: string;
  /** The `runner` is the generated `run-tests`, whose place is that of the first test. */
  readonly kind: LabelKind | 'runner';
  readonly segment: string;
  readonly address: number;
  /** The bytes up to the next label, or for a function up to the next that is not local. */
  readonly size: number;
  readonly place: Place;
}

/** A line that became bytes. A call's line holds several instructions. */
export interface Statement {
  readonly address: number;
  readonly size: number;
  /** Counted from 0. */
  readonly line: number;
  readonly place: Place;
}

/** From addresses to the source and back. Each table is made when it is first needed. */
export class SourceMap {
  private cachedSymbols: readonly ProgramSymbol[] | undefined;
  private cachedFunctions: readonly ProgramSymbol[] | undefined;
  private cachedByName: ReadonlyMap<string, ProgramSymbol> | undefined;
  private cachedStatements: readonly Statement[] | undefined;

  constructor(private readonly program: Program) {}

  /** Every label, by address. */
  get symbols(): readonly ProgramSymbol[] {
    return (this.cachedSymbols ??= listSymbols(this.program));
  }

  /** With the tests and `run-tests`. */
  get functions(): readonly ProgramSymbol[] {
    return (this.cachedFunctions ??= this.symbols.filter(({ kind }) => kind !== 'local' && kind !== 'global'));
  }

  get tests(): readonly ProgramSymbol[] {
    return this.symbols.filter(({ kind }) => kind === 'test');
  }

  get globals(): readonly ProgramSymbol[] {
    return this.symbols.filter(({ kind }) => kind === 'global');
  }

  /** The lines of the code segment, by address. */
  get statements(): readonly Statement[] {
    const { program } = this;
    return (this.cachedStatements ??= program.objects.flatMap((object) => statementsOf(program, object)));
  }

  symbolNamed(name: string): ProgramSymbol | undefined {
    return (this.cachedByName ??= new Map(this.symbols.map((symbol) => [symbol.name, symbol]))).get(name);
  }

  symbolOf({ name, place }: Label): ProgramSymbol | undefined {
    return this.symbols.find((symbol) => symbol.name === name && symbol.place === place);
  }

  /** The nearest label at or before `address`, in the same segment. */
  symbolAt(address: number): ProgramSymbol | undefined {
    const nearest = holder(this.symbols, address);
    return nearest ?? this.functionAt(address);
  }

  functionAt(address: number): ProgramSymbol | undefined {
    return holder(this.functions, address);
  }

  statementAt(address: number): Statement | undefined {
    return holder(this.statements, address);
  }

  placeAt(address: number): Place | undefined {
    return this.statementAt(address)?.place;
  }

  /** The first at or after a line, which is counted from 0. */
  statementFrom(path: string, line: number): Statement | undefined {
    return this.statements.find((each) => each.line >= line && each.place.file.path === path);
  }
}

function holder<T extends { address: number; size: number }>(sorted: readonly T[], address: number): T | undefined {
  const index = lastAtOrBelow(sorted.length, (at) => sorted[at].address, address);
  return index >= 0 && address < sorted[index].address + sorted[index].size ? sorted[index] : undefined;
}

function statementsOf(program: Program, object: ObjectFile): Statement[] {
  return object.encodings.flatMap(({ bytes }, line) => {
    if (bytes.length === 0 || object.lineSections[line].segment !== CODE) return [];
    const place = placeOfStatement(object.syntax, line);
    return { address: program.addressOfLine(object, line), size: bytes.length, line, place };
  });
}

function listSymbols({ objects, runner, layout }: Program): ProgramSymbol[] {
  const ends = new Map(layout.segments.map(({ name, address, size }) => [name, address + size]));
  let functionEnd = ends.get(CODE) ?? 0;
  const labels = [...objects.flatMap(({ labels }) => labels), ...(runner ? [runner] : [])];
  const symbols = labels.toReversed().map((label) => {
    const { name, kind, place } = label;
    const { segment } = label.section;
    const address = layout.addressOf(label);
    const isFunction = kind !== 'local' && kind !== 'global';
    const size = (isFunction ? functionEnd : (ends.get(segment) ?? address)) - address;
    ends.set(segment, address);
    if (isFunction) functionEnd = address;
    return { name, kind, segment, address, size, place };
  });
  return symbols.reverse().sort((a, b) => a.address - b.address);
}
