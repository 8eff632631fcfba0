import type { Operand } from '../../program/operand';
import { showNumber } from '../../program/show-number';
import { Fault } from '../fault';
import { numberIn, spell, type Word, wordsOf } from '../literal-words';
import type { Runtime } from '../runtime';
import { charactersAt, codePoints } from '../values';

const TEXT_TARGET = /^(\d+):(?:(?:array|@):(?:character|char)|string)(?:\/|$)/;

/** One line of `memory-should-contain`, checked. */
interface Finding {
  readonly line: number;
  readonly expected: string;
  readonly actual: string;
  readonly complaint: string | undefined;
}

export function expectMemory(runtime: Runtime, operand: Operand): void {
  const words = wordsOf(operand);
  const findings: Finding[] = [];
  const checked = new Set<string>();
  while (words.length > 0) {
    const [target, arrow, value] = words.splice(0, 3) as [Word, Word?, Word?];
    const refuse = (message: string): Fault => new Fault(message, { operand, line: target.line });
    const textStart = TEXT_TARGET.exec(target.text)?.[1];
    if (textStart === undefined && !/^\d+$/.test(target.text)) {
      throw refuse(`don't know how to check memory for '${spell(target)}'`);
    }
    if (arrow?.text !== '<-' || !value) throw refuse(`expected '<-' and a value after '${target.text}'`);
    if (textStart !== undefined && !value.bracketed) {
      throw refuse(
        "array:character types inside 'memory-should-contain' can only be compared with text literals " +
          `surrounded by [], not '${value.text}'`,
      );
    }
    if (checked.has(target.text)) throw refuse(`duplicate expectation for location '${target.text}'`);
    checked.add(target.text);
    const [actual, complaint] =
      textStart === undefined
        ? checkNumber(runtime, Number(target.text), value)
        : checkText(runtime, Number(textStart), value.text);
    const expected = `${target.text} <- ${spell(value)}`;
    findings.push({
      line: target.line,
      expected,
      actual: complaint ? `${target.text} <- ${actual}` : expected,
      complaint,
    });
  }
  const failed = findings.find(({ complaint }) => complaint);
  if (!failed?.complaint) return;
  const column = (side: 'expected' | 'actual'): string => findings.map((finding) => finding[side]).join('\n');
  const comparison = { expected: column('expected'), actual: column('actual') };
  throw new Fault(failed.complaint, { kind: 'expectation', operand, line: failed.line, comparison });
}

type Verdict = readonly [actual: string, complaint?: string];

function checkNumber({ memory, trace }: Runtime, location: number, word: Word): Verdict {
  const [expected, actual] = [numberIn(word), memory.cells[location] ?? 0];
  const shown = showNumber(actual);
  if (expected === undefined) return [shown, `location '${location}' can't contain non-number ${spell(word)}`];
  trace.note('run', `checking location ${location}`);
  if (actual === expected) return [shown];
  return [shown, `expected location '${location}' to contain ${showNumber(expected)} but saw ${shown}`];
}

function checkText(runtime: Runtime, start: number, text: string): Verdict {
  const { memory, trace } = runtime;
  const [expected, length, actual] = [codePoints(text), memory.cells[start] ?? 0, charactersAt(runtime, start)];
  const shown = `[${actual}]`;
  trace.note('run', `checking text length at ${start}`);
  if (length !== expected.length) {
    const wanted = `length ${expected.length} of text [${text}]`;
    return [
      shown,
      `expected location '${start}' to contain ${wanted} but saw ${showNumber(length)} (for text ${shown})`,
    ];
  }
  for (const [index, character] of expected.entries()) {
    const location = start + 1 + index;
    trace.note('run', `checking location ${location}`);
    if (memory.cells[location] === character) continue;
    const saw = showNumber(memory.cells[location]);
    return [shown, `expected location ${location} to contain ${String.fromCodePoint(character)} but saw ${saw}`];
  }
  return [shown];
}
