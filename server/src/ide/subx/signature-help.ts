import { parseLine } from '../../subx/syntax/line';
import { commentAbove } from '../comments';
import type { SignatureHelp } from '../features';
import { type Cursor, isInOpenCall } from './cursor';
import { signatureOf } from './describe-label';

export function signatureHelp(cursor: Cursor): SignatureHelp | undefined {
  const { program, line, column } = cursor;
  const { statement } = line;
  if (statement.kind !== 'call' || column <= statement.callee.end) return undefined;
  if (!isInOpenCall(parseLine(line.text.slice(0, column)))) return undefined;
  const callee = program.definitions.get(statement.callee.datum);
  const signature = callee && signatureOf(callee);
  if (!signature) return undefined;
  const prefix = `${callee.name} `;
  const parameters = signature.parameters
    .filter(({ register }) => register === undefined)
    .map(({ start, end }) => ({ start: prefix.length + start, end: prefix.length + end }));
  return {
    signatures: [{ label: prefix + signature.text, parameters, documentation: commentAbove(callee.place) }],
    activeSignature: 0,
    activeParameter: statement.args.filter(({ end }) => end < column).length,
  };
}
