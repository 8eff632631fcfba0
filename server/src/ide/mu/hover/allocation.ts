import type { Analysis } from '../../../mu/check/analysis';
import type { Instruction } from '../../../mu/program/recipe';
import { arrayOf, characterType } from '../../../mu/program/type';
import type { Site } from '../../../mu/syntax/tree';
import type { Block } from '../../documentation';
import { blockOf } from './layout';

/** The block that the `new` at `site` allocates. */
export function describeAllocation({ symbols, sources: { edition } }: Analysis, site: Site): Block[] {
  const instruction: Instruction | undefined = symbols.instructionsAt(site).find(({ name }) => name === 'new');
  const [what, count] = [instruction?.ingredients.at(0), instruction?.ingredients.at(1)];
  if (what?.kind === 'text') {
    return blockOf(arrayOf(characterType, [...what.name].length), undefined, edition.pointer, edition);
  }
  if (what?.kind !== 'type') return [];
  const length = count?.kind === 'number' && count.value >= 0 ? Math.floor(count.value) : undefined;
  return blockOf(count ? arrayOf(what.type, length) : what.type, count?.name, edition.pointer, edition);
}
