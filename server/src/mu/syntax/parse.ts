import { findDamage, stopsParsing } from '../../source/damage';
import type { SourceFile } from '../../source/source-file';
import { parseForm } from './parse-form';
import type { Form, Item, SyntaxTree } from './tree';

/**
 * Parses a Mu file. It never throws: each form carries its own errors.
 *
 * Given the tree of an earlier version, it returns the very same object for each form that the edit left alone.
 * The checker keeps its results by form, so that is what makes a re-check cheap.
 */
export function parse(file: SourceFile, previous?: SyntaxTree): SyntaxTree {
  const damage = findDamage(file, 'mu');
  return { file, damage, items: stopsParsing(damage) ? [] : parseItems(file, previous) };
}

/** Parses text that a running program or a test holds, which is Mu whatever it looks like. */
export function parseSnippet(file: SourceFile): SyntaxTree {
  return { file, items: parseItems(file, undefined) };
}

function parseItems({ text }: SourceFile, previous: SyntaxTree | undefined): Item[] {
  const unused = new Map(previous?.items.map(({ offset, form }) => [offset, form]));
  const growth = text.length - (previous?.file.text.length ?? 0);

  const reuse = (oldOffset: number, offset: number): Form | undefined => {
    const form = unused.get(oldOffset);
    if (!form || !standsAlone(form) || !text.startsWith(form.source, offset)) return undefined;
    unused.delete(oldOffset);
    return form;
  };

  const items: Item[] = [];
  for (let offset = 0; offset < text.length;) {
    const form = reuse(offset, offset) ?? reuse(offset - growth, offset) ?? parseForm(text.slice(offset));
    items.push({ offset, kind: form.kind, name: form.name.text, form });
    offset += form.source.length;
  }
  return items;
}

/** Whether a form parses the same whatever follows it. Recovery from an error looks ahead. */
function standsAlone(form: Form): boolean {
  return form.errors.length === 0 && form.kind !== 'stray' && form.source.endsWith('\n');
}
