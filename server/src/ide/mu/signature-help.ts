import type { Analysis } from '../../mu/check/analysis';
import { sameSymbol } from '../../mu/check/symbols';
import type { Span } from '../../source/span';
import type { Signature, SignatureHelp } from '../features';
import { type Callee, calleesNamed, likelyCallees, parameterIndex } from './callees';
import { type Cursor, ingredientIndexAt, isInComment, lineAt } from './cursor';
import { describe } from './hover/describe';

export function signatureHelp(analysis: Analysis, cursor: Cursor): SignatureHelp | undefined {
  const { form, offset } = cursor;
  const { statement, host } = lineAt(cursor) ?? {};
  if (statement?.kind !== 'instruction' || host?.operation.text === 'assume-console') return undefined;
  const index = ingredientIndexAt(cursor, statement);
  const isOnLaterLine = /[\r\n]/.test(form.source.slice(statement.start, offset));
  const callees = calleesNamed(analysis, statement.operation.text);
  if (index === undefined || isOnLaterLine || isInComment(cursor) || callees.length === 0) return undefined;

  const likeliest = likelyCallees(analysis, form, statement, index).at(0) ?? callees[0];
  return {
    signatures: callees.map((callee) => signatureOf(analysis, callee)),
    activeSignature: callees.findIndex(({ symbol }) => sameSymbol(symbol, likeliest.symbol)),
    activeParameter: parameterIndex(likeliest, index),
  };
}

function signatureOf(analysis: Analysis, { symbol, label, ingredients }: Callee): Signature {
  const afterArrow = symbol.kind === 'primitive' && label.includes('<- ') ? label.indexOf('<- ') : 0;
  let end = label.indexOf(symbol.name, afterArrow) + symbol.name.length;
  const parameters = ingredients.map(({ text }): Span => {
    const start = label.indexOf(text, end);
    end = start + text.length;
    return { start, end };
  });
  // The label is the first block, and what follows a rule is more than fits above a line being typed.
  const [, ...blocks] = describe(analysis, { symbol });
  const extras = blocks.findIndex(({ kind }) => kind === 'rule');
  const documentation = extras < 0 ? blocks : blocks.slice(0, extras);
  return { label, parameters, documentation: documentation.length > 0 ? documentation : undefined };
}
