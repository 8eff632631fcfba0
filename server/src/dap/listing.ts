import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../debug/debug-error';
import type { Children, Variable } from '../debug/view';

/** For an editor that asks for all of a huge array at once. */
const LARGEST_PAGE = 5000;

/** A value's children as the editor asks for them: a page at a time, and later by name. */
export class Listing {
  private readonly indexOf = new Map<string, number>();

  constructor(private readonly children: Children) {}

  page({ filter, start = 0, count }: Partial<DebugProtocol.VariablesArguments>): Variable[] {
    const named = (filter !== 'indexed' && this.children.named?.()) || [];
    const indexed = filter === 'named' ? undefined : this.children.indexed;
    const total = named.length + (indexed?.count ?? 0);
    const wanted = count ? Math.min(total, start + count) : total;
    const end = Math.min(wanted, start + LARGEST_PAGE);
    const page = named.slice(start, end);
    for (let index = Math.max(0, start - named.length); indexed && index < end - named.length; index++) {
      const variable = indexed.at(index);
      this.indexOf.set(variable.name, index);
      page.push(variable);
    }
    return end < wanted ? [...page, { name: '…', text: `${wanted - end} more` }] : page;
  }

  /** As it is now, not as it was when listed. */
  named(name: string): Variable {
    const index = this.indexOf.get(name);
    const found =
      index === undefined ? this.page({}).find((one) => one.name === name) : this.children.indexed?.at(index);
    if (!found) throw new DebugError(`There is no '${name}' here.`);
    return found;
  }
}
