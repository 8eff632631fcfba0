// The nesting of a file's text, for folding and for growing a selection.
import type { Block, Form, Reagent, SyntaxTree, Term, Word } from '../../mu/syntax/tree';
import { blockOf, innerBlock, itemAt, placeIn, statementsOf } from '../../mu/syntax/walk';
import { type Span, touches } from '../../source/span';
import type { Fold } from '../features';

export function folds(tree: SyntaxTree): Fold[] {
  const lineOf = (offset: number): number => tree.file.positionAt(offset).line;
  return tree.items
    .flatMap((item) => foldsOf(item.form).map((fold) => ({ ...fold, span: placeIn(tree, item, fold.span) })))
    .filter(({ span }) => lineOf(span.end) > lineOf(span.start));
}

export function selections(tree: SyntaxTree, offset: number): Span[] {
  const item = itemAt(tree, offset);
  if (!item) return [];
  const around = partsOf(item.form)
    .filter((span) => span.end > span.start && touches(span, offset - item.offset))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  const chain: Span[] = [];
  for (const span of around) {
    const inner = chain.at(-1);
    if (!inner || strictlyHolds(span, inner)) chain.push(span);
  }
  return chain.map((span) => placeIn(tree, item, span));
}

function strictlyHolds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && outer.end - outer.start > inner.end - inner.start;
}

function foldsOf(form: Form): Fold[] {
  const body = blockOf(form);
  const texts = reagentsOf(form).filter((reagent) => reagent.kind === 'text');
  const bracketed = [...(form.kind === 'stray' ? [] : [form]), ...(body ? bracesOf(body) : []), ...texts];
  return [
    ...bracketed.map((span) => ({ span: withoutClosingLine(form.source, span) })),
    ...commentRuns(form).map((span): Fold => ({ span, kind: 'comment' })),
  ];
}

/** A closing bracket on a line of its own stays in view. */
function withoutClosingLine(source: string, { start, end }: Span): Span {
  const inside = source.slice(start, end - 1).trimEnd();
  const isAlone = /[\]}]/.test(source[end - 1]) && /[\r\n]/.test(source.slice(start + inside.length, end));
  if (!isAlone) return { start, end };
  return { start, end: start + source.slice(start, end).search(/(?:\r\n?|\n)[ \t]*.$/) };
}

/** Comments that have consecutive lines to themselves. */
function commentRuns({ comments, source }: Form): Span[] {
  const runs: Span[] = [];
  for (const comment of comments.filter((each) => beginsLine(source, each))) {
    const above = runs.at(-1);
    if (above && /^(?:\r\n?|\n)[ \t]*$/.test(source.slice(above.end, comment.start))) {
      runs[runs.length - 1] = { start: above.start, end: comment.end };
    } else {
      runs.push(comment);
    }
  }
  return runs;
}

function beginsLine(source: string, { start }: Word): boolean {
  while (/[ \t]/.test(source.charAt(start - 1))) start--;
  return /^[\r\n]?$/.test(source.charAt(start - 1));
}

/** From each `{` to its `}`. */
export function bracesOf(block: Block): Span[] {
  const open: number[] = [];
  return block.statements.flatMap((statement): Span[] => {
    const inner = innerBlock(statement);
    if (inner) return bracesOf(inner);
    if (statement.kind !== 'label') return [];
    if (statement.text === '{') open.push(statement.start);
    const start = statement.text === '}' ? open.pop() : undefined;
    return start === undefined ? [] : [{ start, end: statement.end }];
  });
}

function reagentsOf(form: Form): readonly Reagent[] {
  if (form.kind === 'container') return form.elements;
  const body = blockOf(form);
  const inBody = (body ? statementsOf(body) : []).flatMap((statement) =>
    statement.kind === 'instruction' ? [...statement.products, ...statement.ingredients] : [],
  );
  return form.kind === 'recipe' ? [...form.ingredients, ...form.products, ...inBody] : inBody;
}

function partsOf(form: Form): Span[] {
  const body = blockOf(form);
  const statements = body ? statementsOf(body) : [];
  return [
    form,
    form.keyword,
    form.name,
    ...form.comments,
    ...(form.kind === 'abbreviation' ? partsOfTerm(form.definition) : []),
    ...(form.kind === 'container' ? [form.body] : []),
    ...(body ? [body, ...bracesOf(body)] : []),
    ...statements,
    ...statements.flatMap((statement) =>
      statement.kind === 'instruction' ? [statement.operation, { ...statement.operation, end: statement.end }] : [],
    ),
    ...reagentsOf(form).flatMap(partsOfReagent),
  ];
}

function partsOfReagent(reagent: Reagent): Span[] {
  if (reagent.kind === 'text')
    return [reagent, { start: reagent.start + 1, end: reagent.end - Number(reagent.closed) }];
  const properties = reagent.properties.flatMap(({ key, value }) => [
    key,
    ...partsOfTerm(value),
    { start: key.start, end: (value ?? key).end },
  ]);
  return [reagent, reagent.name, ...partsOfTerm(reagent.type), ...properties];
}

function partsOfTerm(term: Term | undefined): Span[] {
  if (!term) return [];
  return term.kind === 'atom' ? [term] : [term, ...term.items.flatMap(partsOfTerm)];
}
