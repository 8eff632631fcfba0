import type { SourceFile } from '../../source/source-file';
import type { Contents } from '../../subx/syntax/contents';
import { ENTRY, isTestName, TEST_RUNNER } from '../../subx/syntax/names';

/** A file that may join a program. */
export interface Member extends Contents {
  readonly file: SourceFile;
  readonly language: 'subx' | 'compiled-mu';
  /** Whether it is meant to be run itself. A numbered file is a library, even with an `Entry` to try it out. */
  readonly isProgram: boolean;
}

/** The members that have joined one program so far. */
export class Selection {
  readonly joined: Member[];
  private cachedCandidates: readonly Member[] | undefined;

  /** A file that needs nothing never has its neighbours read. */
  constructor(
    root: Member,
    private readonly findCandidates: () => readonly Member[],
  ) {
    this.joined = [root];
  }

  defines(name: string): boolean {
    return this.joined.some(({ labels }) => labels.has(name));
  }

  join(member: Member | undefined): void {
    if (member) this.joined.push(member);
  }

  /** A library that clashes joins all the same, for the clash to be reported. A program that does is just another. */
  needLabel(name: string): void {
    if (name === TEST_RUNNER || this.defines(name)) return;
    const definers = this.candidates.filter(({ labels }) => labels.has(name));
    const library = definers.filter(({ isProgram }) => !isProgram);
    this.join((library.length > 0 ? library : definers).find((member) => !this.clashes(member)) ?? library.at(0));
  }

  /** Any test makes the translator define `run-tests`. */
  needTests(): void {
    const givesRunner = ({ labels }: Member): boolean => labels.has(TEST_RUNNER) || [...labels].some(isTestName);
    if (!this.joined.some(givesRunner)) this.joinLibrary(givesRunner);
  }

  needAddress(segment: string): void {
    const places = ({ placedSegments }: Member): boolean => placedSegments.has(segment);
    if (!this.joined.some(places)) this.joinLibrary(places);
  }

  private get candidates(): readonly Member[] {
    return (this.cachedCandidates ??= this.findCandidates());
  }

  private joinLibrary(serves: (member: Member) => boolean): void {
    this.join(this.candidates.find((member) => !member.isProgram && serves(member) && !this.clashes(member)));
  }

  private clashes({ labels }: Member): boolean {
    return [...labels].some((name) => name !== ENTRY && this.defines(name));
  }
}
