import { EvaluatableExpression, type Position, Range, type TextDocument } from 'vscode';

/** A string, a comment, an operand, a float register by its number, a register by its name, or a global. */
const PIECES =
  /"(?:[^"\\]|\\.)*"|#.*|(?<operand>\*\([^)]*\)|[*%][^\s()/]+)|\b(?<float>[0-7])\/(?:x32|xm32)\b|\b(?<name>e[a-d]x|e[sb]p|e[sd]i|[a-d][lh]|xmm[0-7])\b|(?<![^\s(])(?<global>[A-Z][^\s/():]*)/g;
/** The opcodes whose operand in memory is not a word. */
const WIDTHS = { byte: /^\s*(?:8[8a]|c6|0f 9.)\b/, float: /^\s*(?:0f 2f|f3 0f (?!2a)..)\b/ };

/** What to evaluate under the mouse in SubX. VS Code's own guess would take `ebp` out of `*(ebp+8)`. */
export function operandAt(document: TextDocument, { line, character }: Position): EvaluatableExpression | undefined {
  const { text } = document.lineAt(line);
  const piece = [...text.matchAll(PIECES)].find(
    ({ 0: all, index }) => index <= character && character < index + all.length,
  );
  if (!piece?.groups) return undefined;
  const { operand, float, name, global } = piece.groups;
  const width = Object.entries(WIDTHS).find(([, opcodes]) => operand?.startsWith('*') && opcodes.test(text))?.[0];
  const expression = width ? `${width} ${operand}` : (operand ?? name ?? global ?? (float && `xmm${float}`));
  const range = new Range(line, piece.index, line, piece.index + piece[0].length);
  return expression ? new EvaluatableExpression(range, expression) : undefined;
}
