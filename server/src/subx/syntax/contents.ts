import { nameOfLabel, parseLine } from './line';

/** What a file has to offer to the rest of a program. */
export interface Contents {
  readonly labels: ReadonlySet<string>;
  /** The segments that it gives an address. */
  readonly placedSegments: ReadonlySet<string>;
}

const LABEL_OR_HEADER = /^[ \t\ufeff]*(?:==[ \t].*|[^\s#/:][^\s/]*:(?=[\s/]|$))/gm;

/** Parses only the lines that can matter, since this is asked of many files that then join no program. */
export function contentsOf(text: string): Contents {
  const contents = { labels: new Set<string>(), placedSegments: new Set<string>() };
  for (const line of text.match(LABEL_OR_HEADER) ?? []) {
    const { statement } = parseLine(line);
    if (statement.kind === 'words' && statement.label) contents.labels.add(nameOfLabel(statement.label).text);
    else if (statement.kind === 'header' && statement.address) contents.placedSegments.add(statement.name.text);
  }
  return contents;
}
