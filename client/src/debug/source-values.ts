import {
  debug,
  EvaluatableExpression,
  type EvaluatableExpressionProvider,
  type InlineValuesProvider,
  InlineValueText,
  type Position,
  type TextDocument,
} from 'vscode';
import { request } from './requests';

// Values beside the code, and under the mouse. VS Code's own guess at a name would split `old-place` at its hyphen.

export function reagentAt(document: TextDocument, position: Position): EvaluatableExpression | undefined {
  const range = document.getWordRangeAtPosition(position, /[^\s,[\]{}()#]+/);
  const reagent = range && document.getText(range);
  const isLiteral = /^-?[\d.]+(?:$|\/)|:(?:type|offset|variant|label|literal)\b/.test(reagent ?? '');
  const isInComment = /(?:^|\s)#/.test(document.lineAt(position).text.slice(0, position.character));
  return range && !isLiteral && !isInComment ? new EvaluatableExpression(range) : undefined;
}

export const hoverExpressions: EvaluatableExpressionProvider = { provideEvaluatableExpression: reagentAt };

export const inlineValues: InlineValuesProvider = {
  async provideInlineValues(document, _, { frameId }) {
    const session = debug.activeDebugSession;
    if (session?.type !== 'mu') return [];
    // The program may have moved on by now.
    const answer = await request(session, 'mu/inlineValues', { frameId }).then(undefined, () => undefined);
    return answer?.values
      .filter(({ path, line }) => path === document.uri.fsPath && line < document.lineCount)
      .map(({ line, text }) => new InlineValueText(document.lineAt(line).range, text));
  },
};
