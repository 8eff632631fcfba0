import type { Block, Documentation } from './documentation';

export function toMarkdown(documentation: Documentation): string {
  return documentation.map(blockToMarkdown).join('\n\n');
}

export function toPlainText(documentation: Documentation): string {
  return documentation.flatMap(blockToPlainText).join('\n\n');
}

function blockToMarkdown(block: Block): string {
  switch (block.kind) {
    case 'code': {
      const longestRun = (block.text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
      const fence = '`'.repeat(longestRun + 1);
      return `${fence}${block.language}\n${block.text}\n${fence}`;
    }
    case 'prose':
      return block.text
        .split(/\r\n?|\n/)
        .map(lineToMarkdown)
        .join('\n');
    case 'table': {
      const [head, ...rows] = [block.head, ...block.rows].map((row) => row.map(cellToMarkdown));
      return [head, head.map(() => ':--'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
    }
    case 'rule':
      return '---';
  }
}

/** Escapes all but spans of code. That takes in bare addresses too, which some renderers would make into links. */
function lineToMarkdown(line: string): string {
  return line
    .trim()
    .replace(
      /((?<!`)`[^`]+`(?!`))|[\\`*_[\]<>&#|~$@]|^[-+=:]|(?<=^\d+|www)[.)]|:(?=\/\/)/gi,
      (mark, span) => span ?? `\\${mark}`,
    );
}

/** A bar ends a cell even inside a span of code. */
function cellToMarkdown(cell: string): string {
  return lineToMarkdown(cell.replace(/[\r\n]+/g, ' ')).replace(/\\.|\|/g, (mark) => (mark === '|' ? '\\|' : mark));
}

function blockToPlainText(block: Block): string[] {
  if (block.kind === 'rule') return [];
  if (block.kind !== 'table') return [block.text];
  const rows = [block.head, ...block.rows].map((row) => row.map((cell) => cell.replaceAll('`', '')));
  const widths = block.head.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return [lines.map((line) => line.trimEnd()).join('\n')];
}
