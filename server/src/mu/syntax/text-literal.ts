/** A text literal as scanned: where it ends, and the text between its brackets. */
export interface ScannedText {
  readonly end: number;
  readonly value: string;
}

const SPECIAL = /[[\]#\\]/g;
const LINE_END = /[\r\n]|$/g;
const OPENS_CODE = /[ \t\v\f]*[\r\n]/y;

/**
 * Scans the literal whose `[` is at `start`; nothing if it never closes.
 *
 * Brackets nest. A literal whose `[` ends its line holds code, so brackets in its comments do not count. Each reading
 * of a text takes one backslash from every run of them, and the run hides the next character while any is left to take.
 * A literal in a recipe is read once, in a scenario twice, and in a scenario's `run` block three times: `readings`.
 */
export function scanText(text: string, start: number, readings: number): ScannedText | undefined {
  let [codeDepth, plainDepth] = [0, 0];
  let value = '';
  let copied = start + 1;
  for (let at = find(SPECIAL, text, start); at < text.length; at = find(SPECIAL, text, at + 1)) {
    const character = text[at];
    if (character === '\\') {
      const runStart = at;
      while (text[at] === '\\') at++;
      const count = at - runStart;
      value += text.slice(copied, runStart);
      copied = runStart + Math.min(count, readings);
      if (count < readings) at--;
    } else if (character === '#') {
      if (plainDepth === 0) at = find(LINE_END, text, at);
    } else if (character === '[') {
      OPENS_CODE.lastIndex = at + 1;
      if (plainDepth === 0 && OPENS_CODE.test(text)) codeDepth++;
      else plainDepth++;
    } else {
      if (plainDepth > 0) plainDepth--;
      else codeDepth--;
      if (plainDepth + codeDepth === 0)
        return { end: at + 1, value: withPlainNewlines(value + text.slice(copied, at)) };
    }
  }
  return undefined;
}

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

function withPlainNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
