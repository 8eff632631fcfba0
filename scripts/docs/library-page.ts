import { diskWorkspace } from '../../server/src/host/disk-workspace';
import { parse } from '../../server/src/mu/syntax/parse';
import type { Form } from '../../server/src/mu/syntax/tree';
import { docComment } from '../../server/src/mu/syntax/walk';
import { codeBlock, inlineCode } from '../../server/src/source/markdown';
import type { SourceFile } from '../../server/src/source/source-file';
import { libraryFiles } from '../../server/src/workspace/mu/library';
import { linkTo } from './markdown';

const INTRODUCTION = `The library is written in Mu, and every program has it. Its names, signatures and layouts are
upstream's. A program that has a file of the same name as one of these uses its own copy. \`mu test\` with no path runs
the library's scenarios.

Recipes that share a name are overloads, and the types of a call's ingredients choose among them. The last sections list
what other [editions](editions.md) add or change. See also the [primitives](primitives.md).`;

/** A line that starts with `##`, and the comment lines right below it. */
const SECTION = /^## (.+)((?:\r?\n#.*)*)/gm;

export function libraryPage(): string[] {
  const workspace = diskWorkspace();
  const files = new Set(([2017, 2015, 2018] as const).flatMap((year) => libraryFiles(workspace, year)));
  const chapters = [...files].map(chapter);
  const contents = chapters.map(([heading]) => `- ${linkTo(heading.replace('## ', ''))}`).join('\n');
  return ['# The library', INTRODUCTION, contents, ...chapters.flat()];
}

/** A file starts with its title, and later headings divide it. */
function chapter(file: SourceFile): string[] {
  const [title, ...blocks] = parse(file).items.flatMap(({ form }) => [...headingsAbove(form), ...entry(form)]);
  return [title.replace('###', '##'), ...blocks];
}

function headingsAbove({ source, start }: Form): string[] {
  return [...source.slice(0, start).matchAll(SECTION)].flatMap(([, title, comment]) => [
    `### ${title}`,
    asProse(comment.replace(/^# ?/gm, '')),
  ]);
}

function entry(form: Form): string[] {
  const comment = asProse(docComment(form));
  switch (form.kind) {
    case 'recipe': {
      const header = form.source.slice(form.name.start, form.body.start).trim();
      return [`- ${inlineCode(header)}\\\n  ${comment.replaceAll('\n', ' ')}`];
    }
    case 'container':
    case 'abbreviation':
      return [comment, codeBlock(form.source.slice(form.start, form.end), 'mu')];
    case 'fragment':
      return [comment];
    case 'scenario':
    case 'stray':
      return [];
  }
}

/** The library's comments put code between apostrophes. */
function asProse(comment: string): string {
  return comment.trim().replace(/(?<!\w)'([^']+)'(?!\w)/g, (_, code: string) => inlineCode(code));
}
