import type { Place, Span } from '../../source/span';
import type { Atom, Block, Form, Instruction, Item, Reagent, Statement, SyntaxTree, Term } from './tree';

/** The item whose text holds `offset`; the last one at the end of the file. */
export function itemAt(tree: SyntaxTree, offset: number): Item | undefined {
  const { items } = tree;
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (items[middle].offset <= offset) low = middle;
    else high = middle - 1;
  }
  return items.at(low);
}

/** A span of `item`'s form, as a place in the file. */
export function placeIn(tree: SyntaxTree, item: Item, { start, end }: Span): Place {
  return { file: tree.file, start: item.offset + start, end: item.offset + end };
}

/** The statements of a recipe, a fragment or a scenario. */
export function blockOf(form: Form): Block | undefined {
  return form.kind === 'recipe' || form.kind === 'fragment' || form.kind === 'scenario' ? form.body : undefined;
}

/** The statements that `run [ ]` or `assume-console [ ]` holds. */
export function innerBlock(statement: Statement): Block | undefined {
  const first = statement.kind === 'instruction' ? statement.ingredients.at(0) : undefined;
  return first?.kind === 'text' ? first.body : undefined;
}

/** Every statement of `block` in order, those of inner blocks too. */
export function statementsOf(block: Block): Statement[] {
  return block.statements.flatMap((statement) => {
    const inner = innerBlock(statement);
    return inner ? [statement, ...statementsOf(inner)] : statement;
  });
}

export function instructionsOf(block: Block): Instruction[] {
  return statementsOf(block).filter((statement) => statement.kind === 'instruction');
}

export function atomsOf(term: Term | undefined): Atom[] {
  if (!term) return [];
  return term.kind === 'atom' ? [term] : term.items.flatMap(atomsOf);
}

/** Whether a word alone on its line is a label, rather than a call. */
export function isLabelWord(text: string): boolean {
  return /^[^A-Za-z0-9$_*@&,=\-[\]()]/.test(text);
}

/** A reagent as error messages quote it. */
export function reagentText(reagent: Reagent): string {
  return reagent.kind === 'text' ? `[${reagent.value}]` : reagent.text;
}

/** The one word after `/key:`. */
export function propertyValue(reagent: Reagent, key: string): string | undefined {
  const value = reagent.kind === 'named' ? reagent.properties.find((each) => each.key.text === key)?.value : undefined;
  return value?.kind === 'atom' ? value.text : undefined;
}

/** The comment lines directly above a form, without their `#`. */
export function docComment({ comments, keyword, source }: Form): string {
  const lines: string[] = [];
  let below = keyword.start;
  for (const comment of comments.filter(({ end }) => end <= keyword.start).reverse()) {
    if (!/^(?:\r\n?|\n)[ \t]*$/.test(source.slice(comment.end, below))) break;
    lines.unshift(comment.text.replace(/^#+ ?/, '').trimEnd());
    below = comment.start;
  }
  return lines.join('\n');
}
