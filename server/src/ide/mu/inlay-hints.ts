import type { Analysis } from '../../mu/check/analysis';
import type { Occurrence } from '../../mu/check/symbols';
import { writeType } from '../../mu/program/write-type';
import type { Instruction, Item, Reagent, SyntaxTree } from '../../mu/syntax/tree';
import { blockOf, instructionsOf } from '../../mu/syntax/walk';
import { type Span, touches } from '../../source/span';
import type { InlayHintSettings } from '../../workspace/settings';
import type { InlayHint } from '../features';
import { occurrencesByStart, overloadOf } from './names';

export function inlayHints(
  analysis: Analysis,
  tree: SyntaxTree,
  visible: Span,
  wanted: InlayHintSettings,
): InlayHint[] {
  return tree.items
    .filter(({ offset, form }) => offset <= visible.end && visible.start <= offset + form.source.length)
    .flatMap((item) => hintsIn(analysis, item, wanted))
    .filter(({ offset }) => touches(visible, offset));
}

function hintsIn(analysis: Analysis, { form, offset }: Item, wanted: InlayHintSettings): InlayHint[] {
  const body = blockOf(form);
  if (!body) return [];
  const names = occurrencesByStart(analysis, form);
  return instructionsOf(body)
    .flatMap((instruction) => [
      ...(wanted.types ? instruction.products.flatMap((product) => typeHint(analysis, product, names)) : []),
      ...(wanted.ingredientNames ? nameHints(analysis, instruction, names.get(instruction.operation.start)) : []),
    ])
    .map((hint) => ({ ...hint, offset: offset + hint.offset }));
}

/** Only where a variable is written: a hint at every read would double the length of a line. */
function typeHint({ sources }: Analysis, product: Reagent, names: ReadonlyMap<number, Occurrence>): InlayHint[] {
  if (product.kind !== 'named' || product.type || product.stars > 0) return [];
  const { symbol, type } = names.get(product.name.start) ?? {};
  if (symbol?.kind !== 'variable' || !type || (type.kind === 'unknown' && !type.name.startsWith('_'))) return [];
  const label = `:${writeType(type, sources.edition)}`;
  const canBeWritten = !label.includes('(') && !/^\{|:$/.test(product.text);
  return [{ offset: product.name.end, label, kind: 'type', insertText: canBeWritten ? label : undefined }];
}

function nameHints(analysis: Analysis, { ingredients }: Instruction, callee: Occurrence | undefined): InlayHint[] {
  const parameters = (callee && overloadOf(analysis, callee.symbol)?.form.ingredients) ?? [];
  return ingredients.flatMap((ingredient, index): InlayHint[] => {
    const parameter = parameters.at(index);
    if (parameter?.kind !== 'named' || isObvious(parameter.name.text, ingredient, parameters.length)) return [];
    return [{ offset: ingredient.start, label: `${parameter.name.text}:`, kind: 'parameter' }];
  });
}

/** Whether the call says it already, as `cursor-row` and `5/row` do of `row`, or the name would say nothing. */
function isObvious(name: string, ingredient: Reagent, parameterCount: number): boolean {
  if (/^(?:.|\d+)$/.test(name) || (parameterCount === 1 && /^(?:in|self)$/.test(name))) return true;
  if (ingredient.kind === 'text') return false;
  const words = [ingredient.name, ...ingredient.properties.map(({ key }) => key)];
  return words.some(({ text }) => `-${text}-`.includes(`-${name}-`));
}
