import type { Finding, Subject } from './subject';

/** How far into a line we look. Lines that ran together show it long before that. */
const SAMPLE_LENGTH = 4000;
/** Nobody types a whole definition on a line longer than this. */
const LONGEST_TYPED_LINE = 160;

/** A line that opens a definition or a segment and then goes on, though nothing should follow on that line. */
const OVERFULL_LINE =
  /^(?:(?:def|recipe|scenario|container)!?\s[^[#\r\n]{1,300}\[|(?:fn|type)\s[^{#\r\n]{1,300}\{|==[^\S\r\n]+\w+)[^\S\r\n]*[^\s\]}].*/gm;

const OPENING =
  /(?:def|recipe|scenario|container)!?\s[^[]{1,300}\[|(?:fn|type)\s[^{]{1,300}\{|==\s+(?:code|data)\b|\bsig\s|\w:\s/;

/** A definition with at least two words in its body. */
const WHOLE_DEFINITION = /\b(?:def|recipe|scenario|fn)\s+\S+\s[^[{]{0,300}[[{]\s+\S+\s+[^\s\]}]/;

/** Signs of more than one statement. */
const SEVERAL_STATEMENTS = [
  /\s(?:<-|←)\s.*\s(?:<-|←)\s/,
  /(?:local-scope|load-in(?:puts|gredients))\s+[^\s#\]]/,
  /[\]}]\s*(?:def|recipe|scenario|container|fn)\s/,
  /[^\s,[{]\s+(?:var\s|\$print\s|[^\s,]+:[^\s,]+\s+(?:<-|←)\s)/,
  /\s(?:<-|←)\s.*\s(?:return|reply)\s/,
  /(?:^|\s)sig\s+\S+\s(?:.*\s)?sig\s+\S/,
  /^==\s+data\s.*\S:\s.*\/imm32\b.*\/imm32\b/,
  /\s(?:Entry:|[\da-f]{2}\/[a-z<-]).*\s(?:[\da-f]{2}\/[a-z<-]|\(\w)/,
];

/** There is no repair: a comment runs to the end of its line, so nothing shows where the code takes up again. */
export function joinedLines(subject: Subject): Finding | undefined {
  const start = isOneJoinedLine(subject.text.trim()) ? subject.text.search(/\S/) : findJoinedLine(subject);
  if (start === undefined) return undefined;
  return {
    code: 'pasted-as-one-line',
    cause: 'its lines run together into one line',
    span: { start, end: start + (/^.*/.exec(subject.text.slice(start))?.[0].length ?? 0) },
    hint: "the line breaks were lost, and each statement needs a line of its own: copy it again from the page's raw text",
  };
}

/** If the first line was a comment, the whole file now is, and nothing else would complain of it. */
function isOneJoinedLine(text: string): boolean {
  if (/[\r\n]/.test(text)) return false;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const opening = sample.search(OPENING);
  if (opening < 0) return false;
  const code = sample.slice(opening);
  const isWhole = WHOLE_DEFINITION.test(code) && /[\]}]$/.test(text);
  return hasSeveralStatements(code) || (isWhole && (text.startsWith('#') || text.length > LONGEST_TYPED_LINE));
}

function findJoinedLine(subject: Subject): number | undefined {
  for (const { 0: line, index } of subject.text.matchAll(OVERFULL_LINE)) {
    const [code] = line.slice(0, SAMPLE_LENGTH).split('#');
    if (hasSeveralStatements(code) && subject.kindAt(index) === 'code') return index;
  }
  return undefined;
}

function hasSeveralStatements(code: string): boolean {
  return SEVERAL_STATEMENTS.some((sign) => sign.test(code));
}
