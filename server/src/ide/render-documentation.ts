import { codeBlock, escapeMarkdown, inlineCode } from '../source/markdown';
import type { Block, Documentation } from './documentation';

export function toMarkdown(documentation: Documentation): string {
  return documentation.map(blockToMarkdown).join('\n\n');
}

export function toPlainText(documentation: Documentation): string {
  return documentation.flatMap(blockToPlainText).join('\n\n');
}

function blockToMarkdown(block: Block): string {
  switch (block.kind) {
    case 'code':
      return codeBlock(block.text, block.language);
    case 'prose':
      return proseToMarkdown(block.text);
    case 'table': {
      const [head, ...rows] = [block.head, ...block.rows].map((row) => row.map(cellToMarkdown));
      return [head, head.map(() => ':--'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
    }
    case 'rule':
      return '---';
  }
}

function proseToMarkdown(text: string): string {
  const pieces = text.split(/(?<!`)`([^`\r\n]+)`(?!`)/);
  const escapeAfterCode = (piece: string): string =>
    piece.replace(/^( *)(.*)$/s, (_, gap, rest) => gap + escapeMarkdown(rest));
  return pieces
    .map((piece, index) => (index % 2 ? inlineCode(piece) : index ? escapeAfterCode(piece) : escapeMarkdown(piece)))
    .join('');
}

/** A bar ends a cell even inside a span of code. */
function cellToMarkdown(cell: string): string {
  return proseToMarkdown(cell.replace(/[\r\n]+/g, ' ')).replace(/\\.|\|/g, (mark) => (mark === '|' ? '\\|' : mark));
}

function blockToPlainText(block: Block): string[] {
  if (block.kind === 'rule') return [];
  if (block.kind !== 'table') return [block.text];
  const rows = [block.head, ...block.rows].map((row) => row.map((cell) => cell.replaceAll('`', '')));
  const widths = block.head.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return [lines.map((line) => line.trimEnd()).join('\n')];
}
