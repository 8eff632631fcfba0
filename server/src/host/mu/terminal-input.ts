import type { ConsoleEvent } from '../../mu/primitives/host';
import { keyCode, type SpecialKey } from '../../mu/primitives/keys';

const ESCAPE = '\x1b';

/** What follows the escape character for each key, in the dialects of xterm, rxvt, screen and the Linux console. */
const SEQUENCES: Readonly<Partial<Record<SpecialKey, readonly string[]>>> = {
  F1: ['OP', '[11~', '[[A'],
  F2: ['OQ', '[12~', '[[B'],
  F3: ['OR', '[13~', '[[C'],
  F4: ['OS', '[14~', '[[D'],
  F5: ['[15~', '[[E'],
  F6: ['[17~'],
  F7: ['[18~'],
  F8: ['[19~'],
  F9: ['[20~'],
  F10: ['[21~'],
  F11: ['[23~'],
  F12: ['[24~'],
  insert: ['[2~'],
  delete: ['[3~'],
  home: ['[H', 'OH', '[1~', '[7~'],
  end: ['[F', 'OF', '[4~', '[8~'],
  'page-up': ['[5~'],
  'page-down': ['[6~'],
  'up-arrow': ['[A', 'OA'],
  'down-arrow': ['[B', 'OB'],
  'right-arrow': ['[C', 'OC'],
  'left-arrow': ['[D', 'OD'],
  'ctrl-up-arrow': ['[1;5A', 'Oa'],
  'ctrl-down-arrow': ['[1;5B', 'Ob'],
  'ctrl-right-arrow': ['[1;5C', 'Oc'],
  'ctrl-left-arrow': ['[1;5D', 'Od'],
  'shift-tab': ['[Z'],
  'start-paste': ['[200~'],
  'end-paste': ['[201~'],
};

/** After the escape character: an old-style mouse report, a Linux function key, a control sequence, or a shifted key. */
const WHOLE_SEQUENCE = /\[M[^]{3}|\[\[[A-E]|\[(?![M[])[0-?]*[ -/]*[@-~]|O[@-~]/y;
const UNFINISHED_SEQUENCE = /(\[M[^]{0,2}|\[\[|\[[0-?]*[ -/]*|O)?$/y;

export interface DecodedInput {
  readonly events: readonly ConsoleEvent[];
  /** The start of a sequence that may be finished by more input. */
  readonly unfinished: string;
}

/** The events in what a terminal sent. A sequence that means nothing to Mu, such as shift-F1, is dropped. */
export function decodeInput(input: string): DecodedInput {
  const events: ConsoleEvent[] = [];
  for (let at = 0; at < input.length;) {
    if (input[at] === ESCAPE) {
      const sequence = matchAt(WHOLE_SEQUENCE, input, at + 1);
      if (sequence !== undefined) {
        const event = keyEvent(sequence) ?? mouseEvent(sequence);
        if (event) events.push(event);
        at += 1 + sequence.length;
        continue;
      }
      if (matchAt(UNFINISHED_SEQUENCE, input, at + 1) !== undefined) return { events, unfinished: input.slice(at) };
    }
    const [character] = input.slice(at, at + 2);
    events.push(textEvent(character));
    at += character.length;
  }
  return { events, unfinished: '' };
}

/** The keys that the user typed, when what looked like the start of a sequence was never finished. */
export function decodeAsKeys(input: string): ConsoleEvent[] {
  return [...input].map(textEvent);
}

function matchAt(pattern: RegExp, input: string, at: number): string | undefined {
  const copy = new RegExp(pattern);
  copy.lastIndex = at;
  return copy.exec(input)?.[0];
}

function textEvent(text: string): ConsoleEvent {
  const usual = { '\r': '\n', '\x7f': '\b' }[text] ?? text;
  return { kind: 'text', character: usual.codePointAt(0) ?? 0 };
}

function keyEvent(sequence: string): ConsoleEvent | undefined {
  const key = (Object.keys(SEQUENCES) as SpecialKey[]).find((name) => SEQUENCES[name]?.includes(sequence));
  return key && { kind: 'keycode', key: keyCode(key) };
}

function mouseEvent(sequence: string): ConsoleEvent | undefined {
  if (sequence.startsWith('[M')) {
    const [code, column, row] = [2, 3, 4].map((index) => sequence.charCodeAt(index) - 32);
    return touch(buttonOf(code), row, column);
  }
  const report = /^\[<(\d+);(\d+);(\d+)([Mm])$/.exec(sequence);
  if (!report) return undefined;
  const [code, column, row] = report.slice(1, 4).map(Number);
  return touch(report[4] === 'm' ? 'mouse-release' : buttonOf(code), row, column);
}

/** The low two bits name the button, and 64 marks the wheel. The bits of modifier keys are ignored. */
function buttonOf(code: number): SpecialKey | undefined {
  const buttons: readonly SpecialKey[] =
    code & 64 ? ['wheel-up', 'wheel-down'] : ['mouse-left', 'mouse-middle', 'mouse-right', 'mouse-release'];
  return buttons.at(code & 3);
}

/** A terminal counts rows and columns from 1, and Mu from 0. */
function touch(button: SpecialKey | undefined, row: number, column: number): ConsoleEvent | undefined {
  return button && { kind: 'touch', button: keyCode(button), row: row - 1, column: column - 1 };
}
