import { definesLabel, type Line, wordsOf } from '../syntax/line';
import { hexValue, looksLikeNumber, numberProblem } from '../syntax/numbers';
import { isOperand } from '../syntax/operand';
import { error, type Problem, replacement } from '../syntax/problem';
import { datumSpan, isString, quoted, spanOfWords, type Word } from '../syntax/words';
import { fieldOf, typeOf, valueOfWord } from './argument';
import { boundsProblem } from './check-instruction';
import { addValue, type Draft, type Encoding, finished } from './encoding';

/** What a line means outside the code segment: a byte for each word, or more where its metadata says so. */
export function encodeData({ statement }: Line): Encoding {
  const draft: Draft = { bytes: [], references: [], problems: [] };
  if (statement.kind === 'call') {
    draft.problems.push(codeInData(wordsOf(statement)));
  } else if (statement.kind === 'words') {
    const { words } = statement;
    const misplaced = words.find(definesLabel);
    if (misplaced) {
      const message = `${quoted(wordsOf(statement))}: global variable names can only be the first word in a line.`;
      draft.problems.push(error('misplaced-label', misplaced, message));
    } else if (words.some(isOperand)) {
      draft.problems.push(codeInData(words));
    } else {
      for (const word of words) addWord(draft, word);
    }
  }
  return finished(draft);
}

function addWord(draft: Draft, word: Word): void {
  const { problems } = draft;
  const type = typeOf(word, problems);
  // Upstream's translators both take `Name/disp32` for the name's address.
  const isAddress = type === 'disp32' && !looksLikeNumber(word.datum);
  if (type?.startsWith('disp') && !isAddress) {
    problems.push(error('displacement-in-data', word, `can't use /${type} in a non-code segment`, { hint: CODE_HINT }));
  } else if (isAddress || type?.startsWith('imm')) {
    const value = valueOfWord(word, problems);
    const outOfBounds = boundsProblem({ type, value, word });
    if (outOfBounds) problems.push(outOfBounds);
    addValue(draft, outOfBounds ? 0 : value, fieldOf(type).bits / 8);
  } else {
    addValue(draft, byteOf(word, problems), 1);
  }
}

function byteOf(word: Word, problems: Problem[]): number {
  const isNumber = looksLikeNumber(word.datum) && !isString(word);
  const value = isNumber ? hexValue(word.datum) : undefined;
  if (value !== undefined && value >= (word.datum.startsWith('-') ? -0x80 : 0) && value <= 0xff) return value;
  const span = datumSpan(word);
  const message = `token '${word.datum}' is not a hex byte`;
  if (isNumber && /[A-Z]/.test(word.datum)) {
    problems.push(numberProblem(word.datum, span));
  } else if (isNumber && value === undefined) {
    problems.push(error('not-a-byte', span, message));
  } else {
    const hint = `${isNumber ? 'a larger number' : 'an address'} needs '/imm32'`;
    problems.push(error('not-a-byte', span, message, { hint, fixes: [replacement(span, `${word.datum}/imm32`)] }));
  }
  return 0;
}

const CODE_HINT = "instructions go after '== code'";

function codeInData(words: readonly Word[]): Problem {
  return error('code-in-data', spanOfWords(words), 'only the code segment can hold instructions', { hint: CODE_HINT });
}
