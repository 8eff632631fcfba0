import type { Line, Words } from '../syntax/line';
import { error, isError, type Problem } from '../syntax/problem';
import { quoted, spanOfWords, type Word } from '../syntax/words';
import { lowerCall } from './call';
import { checkInstruction, checkRawBytes, unknownOpcode } from './check-instruction';
import { addInstruction, type Draft, type Encoding, finished } from './encoding';
import { entryFor, isRawBytes, readArguments, readOpcode } from './instruction';

/** What a line means in the code segment. A line with an error still gets its likely size. */
export function encodeCode({ statement }: Line): Encoding {
  const draft: Draft = { bytes: [], references: [], problems: [] };
  if (statement.kind === 'call') {
    for (const instruction of lowerCall(statement, draft.problems)) addInstruction(draft, instruction);
  } else if (statement.kind === 'words' && statement.words.length > 0) {
    if (statement.label) draft.problems.push(labelNotAlone(statement.label, statement));
    else encodeInstruction(draft, statement.words);
  }
  return finished(draft);
}

function encodeInstruction(draft: Draft, words: readonly Word[]): void {
  const { problems } = draft;
  const opcode = readOpcode(words, problems);
  if (!opcode) return;
  const entry = entryFor(opcode);
  if (!entry) problems.push(unknownOpcode(words, opcode));
  if (words.length > opcode.length && isRawBytes(words)) {
    for (const { datum } of words) draft.bytes.push(parseInt(datum, 16));
    if (entry) problems.push(...checkRawBytes(words, entry, draft.bytes));
    return;
  }
  const args = readArguments(words, opcode.length, problems);
  addInstruction(draft, { opcode, args });
  if (entry && !problems.some(isError)) problems.push(...checkInstruction({ words, entry, args }));
}

function labelNotAlone(label: Word, { words }: Words): Problem {
  const fixes = [{ title: 'Split the line', span: { start: label.end, end: words[0].start }, text: '\n  ' }];
  const message = `${quoted([label, ...words])}: a label in code must be alone on its line`;
  return error('label-not-alone', spanOfWords(words), message, { fixes });
}
