import type { SourceFile } from '../../source/source-file';
import { parseForm } from './parse-form';
import type { Form, Item, SyntaxTree } from './tree';

const HEADING = /^(?:(def|recipe)|(container|exclusive-container)|(type)|(before|after)|\S*scenario)!? ([^\s:]+)/gm;
const LAST_LINE = /\n\].*\r?\n?/g;
const REST_OF_LINE = /\n|$/g;

/**
 * The same tree as `parse` gives, but each form is parsed only when it is first used. Every run of `mu` loads the
 * whole library and uses little of it.
 *
 * Only for text that is known to be well laid out: no errors, and each form's last line, and no other, starts with `]`.
 */
export function outline(file: SourceFile): SyntaxTree {
  const { text } = file;
  const items: Item[] = [];
  for (let offset = 0; offset < text.length;) {
    HEADING.lastIndex = offset;
    const heading = HEADING.exec(text);
    const kind = heading ? kindOf(heading) : 'stray';
    items.push(new LazyItem(text, offset, kind, heading?.[5] ?? ''));
    const ending = kind === 'abbreviation' ? REST_OF_LINE : LAST_LINE;
    ending.lastIndex = HEADING.lastIndex;
    offset = heading && ending.test(text) ? ending.lastIndex : text.length;
  }
  return { file, items };
}

function kindOf([, recipe, container, abbreviation, fragment]: RegExpExecArray): Form['kind'] {
  if (recipe) return 'recipe';
  if (container) return 'container';
  if (abbreviation) return 'abbreviation';
  return fragment ? 'fragment' : 'scenario';
}

class LazyItem implements Item {
  private parsed: Form | undefined;

  constructor(
    private readonly text: string,
    readonly offset: number,
    readonly kind: Form['kind'],
    readonly name: string,
  ) {}

  get form(): Form {
    return (this.parsed ??= parseForm(this.text.slice(this.offset)));
  }
}
