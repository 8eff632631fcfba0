import { blameDamage } from '../../source/damage';
import type { Diagnostic } from '../../source/diagnostic';
import type { Place } from '../../source/span';
import { didYouMean } from '../../source/suggest';
import { wordsOf } from '../syntax/line';
import { ENTRY, TEST_RUNNER } from '../syntax/names';
import { registerNumber } from '../syntax/operand';
import { error, errorAt, isError, type Replacement } from '../syntax/problem';
import { datumSpan, quoted, type Word } from '../syntax/words';
import { opcodes } from '../x86/opcodes';
import { checkOpening, checkSegments } from './check-segments';
import { entryFor, readOpcode } from './instruction';
import { type Label, type ObjectFile, placeOfUse, type Use } from './object-file';
import type { Program } from './program';
import { Report } from './report';
import { findSlips } from './slips';

/** Each suggestion reads every name of the program. With more unknown names than this, a file is missing instead. */
const MAX_SUGGESTIONS = 20;

/**
 * The errors of a program or a library, in the order of its files and lines, with the warnings of those that are
 * `scrutinised`. The others are somebody's library.
 */
export function checkProgram(program: Program, scrutinised: readonly ObjectFile[]): readonly Diagnostic[] {
  const damages = program.objects.map(({ syntax }) => syntax.damage);
  const opening = checkOpening(program);
  // Nothing says whether the lines are code or data, so any other complaint might be false.
  if (opening) return blameDamage(damages, [opening]);
  const linking = new LinkChecker(program).run();
  const order = new Map(program.objects.map(({ syntax }, index) => [syntax.file, index]));
  const rank = ({ file }: Place): number => order.get(file) ?? order.size;
  const inFiles = program.objects.flatMap((object) =>
    scrutinised.includes(object) ? [...object.diagnostics, ...findSlips(object)] : object.diagnostics.filter(isError),
  );
  const all = [...inFiles, ...checkSegments(program), ...linking];
  return blameDamage(
    damages,
    all.sort(({ place: a }, { place: b }) => rank(a) - rank(b) || a.start - b.start),
  );
}

class LinkChecker {
  private readonly report = new Report();
  private suggestions = 0;

  constructor(private readonly program: Program) {}

  run(): readonly Diagnostic[] {
    for (const object of this.program.objects) {
      for (const label of object.labels) this.checkLabel(label);
      for (const use of object.uses) this.checkUse(object, use);
    }
    return this.report.diagnostics;
  }

  private checkLabel(label: Label): void {
    const { name, kind, place } = label;
    const first = this.program.definitions.get(name);
    if (!first || first === label || name === ENTRY) return;
    const message = `duplicate ${kind === 'global' ? 'global' : 'label'} '${name}'`;
    const reason =
      first.kind === 'runner'
        ? { hint: `the translator defines '${name}' itself in a program that has tests` }
        : { related: [{ place: first.place, message: 'first defined here' }] };
    this.report.add({ ...errorAt('duplicate-label', place, message), ...reason });
  }

  private checkUse(object: ObjectFile, use: Use): void {
    const { target, relativeTo, size } = use.reference;
    const definition = target.kind === 'label' ? this.program.definitions.get(target.text) : undefined;
    if (target.kind === 'label' && !definition) {
      this.reportUnknown(target.text, placeOfUse(object, use));
    } else if (relativeTo !== undefined && (target.kind === 'string' || definition?.kind === 'global')) {
      if (!object.isBootCode) this.reportJumpToData(object, use);
    } else if (relativeTo !== undefined && size < 4) {
      this.checkReach(object, use);
    }
  }

  private reportUnknown(name: string, place: Place): void {
    const message = `missing reference to global '${name}'`;
    this.report.add({ ...errorAt('unknown-label', place, message), ...this.adviceFor(name, place) });
  }

  private adviceFor(name: string, place: Place): Pick<Diagnostic, 'hint' | 'fixes'> {
    const rewrite = (text: string, hint: string): Pick<Diagnostic, 'hint' | 'fixes'> => ({
      hint,
      fixes: [{ title: `Change to '${text}'`, edits: [{ place, text }] }],
    });
    if (name === TEST_RUNNER)
      return { hint: `'${name}' exists only in a program with a label that starts with 'test-'` };
    if (registerNumber(name) !== undefined) return rewrite(`%${name}`, `the register is written '%${name}'`);
    if (/^[a-f][0-9a-f]{0,7}$/.test(name)) return rewrite(`0x${name}`, "a number that starts with a letter needs '0x'");
    return this.suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, place, this.program.definitions.keys()) : {};
  }

  private reportJumpToData(object: ObjectFile, { line, reference: { target } }: Use): void {
    const what = target.kind === 'string' ? 'a string' : `global variable '${target.text}'`;
    const message = `${quoted(wordsIn(object, line))}: can't refer to ${what}`;
    const hint = "data is reached through '/imm32' or '*Name', and cannot be jumped to";
    this.report.addInLine(object.syntax, line, error('jump-to-data', target, message, { hint }));
  }

  private checkReach(object: ObjectFile, use: Use): void {
    const { line, reference } = use;
    const bits = reference.size * 8;
    const distance = this.program.valueOf(object, use) ?? 0;
    // Upstream's range is the same in both directions, so it has no -0x80.
    const excess = Math.abs(distance) - (2 ** (bits - 1) - 1);
    if (excess <= 0) return;
    const words = wordsIn(object, line);
    const digits = (distance >>> 0).toString(16);
    const message = `${quoted(words)}: label too far away for displacement ${digits} to fit in ${bits} signed bits`;
    const hint = `it is ${Math.abs(distance)} bytes ${distance < 0 ? 'back' : 'ahead'}, which is ${excess} too many`;
    const fixes = widenJump(object.syntax.lines[line].text, words);
    this.report.addInLine(object.syntax, line, error('jump-too-far', reference.target, message, { hint, fixes }));
  }
}

function wordsIn({ syntax }: ObjectFile, line: number): readonly Word[] {
  return wordsOf(syntax.lines[line].statement);
}

/** Rewrites a jump by `disp8` as the jump by `disp32` on the same condition. */
function widenJump(text: string, words: readonly Word[]): Replacement[] {
  const near = entryFor(readOpcode(words, []) ?? []);
  const far = opcodes.find(({ name, arguments: [first] }) => name === near?.name && first === 'disp32');
  const operand = words.find(({ metadata }) => metadata.includes('disp8'));
  if (!far || !operand) return [];
  const between = text.slice(datumSpan(words[0]).end, datumSpan(operand).end);
  const metadata = operand.metadata.map((each) => (each === 'disp8' ? 'disp32' : each));
  const span = { start: words[0].start, end: operand.end };
  return [{ title: `Jump by disp32, with '${far.code}'`, span, text: [far.code + between, ...metadata].join('/') }];
}
