import type { Analysis } from '../../../mu/check/analysis';
import type { Occurrence } from '../../../mu/check/symbols';
import { placeIn } from '../../../mu/syntax/walk';
import { type Documentation, rule } from '../../documentation';
import type { Hover } from '../../features';
import type { Cursor } from '../cursor';
import { occurrencesAt } from '../names';
import { describeAllocation } from './allocation';
import { describe } from './describe';
import { explainWord } from './vocabulary';

export function hover(analysis: Analysis, cursor: Cursor): Hover | undefined {
  const { tree, item } = cursor;
  const occurrence = occurrencesAt(analysis, cursor).at(0);
  const contents = occurrence ? describeUse(analysis, occurrence) : [];
  if (occurrence && contents.length > 0) return { span: placeIn(tree, item, occurrence.site), contents };
  const explained = explainWord(cursor, analysis.sources.edition.year);
  return explained && { span: placeIn(tree, item, explained.word), contents: explained.contents };
}

function describeUse(analysis: Analysis, occurrence: Occurrence): Documentation {
  const { symbol, site } = occurrence;
  const block = symbol.kind === 'primitive' && symbol.name === 'new' ? describeAllocation(analysis, site) : [];
  return [...(block.length > 0 ? [...block, rule] : []), ...describe(analysis, occurrence)];
}
