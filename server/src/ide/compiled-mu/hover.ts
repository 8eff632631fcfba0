import type { LinkedProgram } from '../../workspace/compiled-mu/programs';
import { nameOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { type Documentation, prose } from '../documentation';
import type { Hover } from '../features';
import { commentOn, describe } from './describe';
import { labelOf } from './navigation';
import { occurrenceAt, type Target, targetOf } from './target';

export function hover(workspace: Workspace, program: LinkedProgram, offset: number): Hover | undefined {
  const occurrence = occurrenceAt(program, offset);
  const target = occurrence && targetOf(program, occurrence);
  if (!occurrence || !target) return undefined;
  const contents = describeWithSubx(workspace, program, target);
  return contents.length > 0 ? { span: occurrence.word, contents } : undefined;
}

/** A `sig` is documented at its label. A comment above the `sig` itself is more often the heading of a list of them. */
function describeWithSubx(workspace: Workspace, program: LinkedProgram, target: Target): Documentation {
  const label = labelOf(workspace, program, target);
  if (!label) return describe(target);
  const [header] = describe(target);
  return [header, ...commentOn(label), prose(`Defined in SubX, in \`${nameOf(label.file.path)}\`.`)];
}
