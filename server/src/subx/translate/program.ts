import type { SourceFile } from '../../source/source-file';
import type { Place } from '../../source/span';
import { CODE, ENTRY, isTestName, TEST_RUNNER } from '../syntax/names';
import { emptySection } from './assemble-file';
import { Layout } from './layout';
import { type Label, type ObjectFile, type Site, siteOfLine, type Use } from './object-file';

/** What a name stands for. */
export type Definition = Label | TestRunner | ForeignFunction;

/** `run-tests`, which has no source of its own. Its place is that of the first test. */
export interface TestRunner extends Site {
  readonly kind: 'runner';
  readonly name: string;
  readonly place: Place;
}

/** A function written in compiled Mu. It can be named and navigated to, but it has no bytes. */
export interface ForeignFunction {
  readonly kind: 'foreign';
  readonly name: string;
  readonly place: Place;
}

export const CALL_SIZE = 5;
const RETURN_SIZE = 1;

/** Object files linked in order: what each name means, and where everything goes. */
export class Program {
  readonly layout: Layout;
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly tests: readonly Label[];
  readonly runner: TestRunner | undefined;

  constructor(
    readonly objects: readonly ObjectFile[],
    readonly foreign: readonly ForeignFunction[] = [],
  ) {
    this.tests = objects.flatMap(({ labels }) => labels.filter(({ kind }) => kind === 'test'));
    const firstTest = this.tests.at(0) ?? foreign.find(({ name }) => isTestName(name));
    const section = { ...emptySection(CODE), size: this.tests.length * CALL_SIZE + RETURN_SIZE };
    this.runner = firstTest && { kind: 'runner', name: TEST_RUNNER, place: firstTest.place, section, offset: 0 };
    this.layout = new Layout([...objects.flatMap(({ sections }) => sections), ...(this.runner ? [section] : [])]);

    const definitions = new Map<string, Definition>(this.runner ? [[TEST_RUNNER, this.runner]] : []);
    for (const defined of [...objects.map(({ labels }) => labels), foreign]) {
      for (const definition of defined) {
        if (definition.name === ENTRY || !definitions.has(definition.name))
          definitions.set(definition.name, definition);
      }
    }
    this.definitions = definitions;
  }

  get files(): SourceFile[] {
    return this.objects.map(({ syntax }) => syntax.file);
  }

  /** The label where the program starts. */
  get entry(): Label | undefined {
    const entry = this.definitions.get(ENTRY);
    return entry?.kind === 'function' ? entry : undefined;
  }

  addressOf(definition: Definition | undefined): number | undefined {
    return definition && definition.kind !== 'foreign' ? this.layout.addressOf(definition) : undefined;
  }

  addressOfLine(object: ObjectFile, line: number): number {
    return this.layout.addressOf(siteOfLine(object, line));
  }

  /** The address that `use` refers to, if it has one. */
  targetOf(object: ObjectFile, use: Use): number | undefined {
    const { kind, text } = use.reference.target;
    if (kind === 'label') return this.addressOf(this.definitions.get(text));
    if (kind === 'string') return this.layout.addressOfString(use);
    const line = kind === 'loop' ? use.block?.open : use.block?.close;
    return line === undefined ? undefined : this.addressOfLine(object, line);
  }

  /** What goes in the bytes of `use`: an address, or for a jump the distance to it. */
  valueOf(object: ObjectFile, use: Use): number | undefined {
    const target = this.targetOf(object, use);
    const { relativeTo } = use.reference;
    if (target === undefined || relativeTo === undefined) return target;
    return target - (this.layout.addressOf(use) + relativeTo);
  }
}
