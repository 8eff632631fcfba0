// The format of upstream's literate layers and of `.scenarios` files: Mu text, then what its trace must hold.
import type { SourceFile } from '../../source/source-file';
import type { Place } from '../../source/span';

export interface TraceCase {
  readonly name: string;
  /** Its name. */
  readonly place: Place;
  readonly extent: Place;
  /** How far it takes its text, as the last `:(scenarios ...)` said. */
  readonly mode: string;
  /** Without blank lines, prose and the comments among its checks. */
  readonly lines: readonly Line[];
}

export interface Line {
  readonly text: string;
  readonly place: Place;
}

/** Lines of one kind that belong together. */
export type Section =
  | { readonly kind: 'input' | 'contains'; readonly lines: readonly Line[] }
  | { readonly kind: 'setting' | 'lacks' | 'count' | 'clear' | 'dump'; readonly lines: readonly [Line] };

const KINDS: Readonly<Record<string, Section['kind'] | undefined>> = {
  '%': 'setting',
  '+': 'contains',
  '-': 'lacks',
  $: 'count',
  '?': 'dump',
};

export function traceCasesIn(file: SourceFile): TraceCase[] {
  const lines = [...file.text.matchAll(/^.*$/gm)].map(({ 0: text, index: start }): Line => ({
    text: text.trimEnd(),
    place: { file, start, end: start + text.trimEnd().length },
  }));
  const directives = lines.flatMap(({ text }, index) => (/^\s*:\(/.test(text) ? index : []));
  const cases: TraceCase[] = [];
  let mode = 'run';
  directives.forEach((index, position) => {
    const { text, place } = lines[index];
    const [, before, keyword, name] = /^(\s*:\((scenarios?) +)([^\s()]+)\)/.exec(text) ?? [];
    if (keyword === 'scenarios') mode = name;
    if (keyword !== 'scenario') return;
    const body = significant(lines.slice(index + 1, directives[position + 1]));
    const start = place.start + before.length;
    const extent = { ...place, end: (body.at(-1)?.place ?? place).end };
    cases.push({ name, place: { file, start, end: start + name.length }, extent, mode, lines: body });
  });
  return cases;
}

export function sectionsOf({ lines }: TraceCase): Section[] {
  const sections: { kind: Section['kind']; lines: Line[] }[] = [];
  for (const line of lines) {
    const [kind, last] = [kindOf(line), sections.at(-1)];
    if (last?.kind === kind && (kind === 'input' || kind === 'contains')) last.lines.push(line);
    else sections.push({ kind, lines: [line] });
  }
  return sections as Section[];
}

function significant(lines: readonly Line[]): Line[] {
  const kept = lines.filter(({ text }) => text !== '' && !/^\s*\/\/:/.test(text));
  const firstCheck = kept.findIndex((line) => !['input', 'setting'].includes(kindOf(line)));
  return kept.filter(({ text }, index) => firstCheck < 0 || index < firstCheck || !/^\s*#/.test(text));
}

function kindOf({ text }: Line): Section['kind'] {
  return text === '===' ? 'clear' : (KINDS[text[0]] ?? 'input');
}
