// A `fn` is a label to SubX, and a `sig` is the promise of one, so a function's name leads into SubX files.
import type { SourceFile } from '../../source/source-file';
import type { Place } from '../../source/span';
import { parseLine, wordsOf } from '../../subx/syntax/line';
import type { LinkedProgram } from '../../workspace/compiled-mu/programs';
import type { Workspace } from '../../workspace/workspace';
import type { Reference } from '../features';

export function findSubxLabel(workspace: Workspace, program: LinkedProgram, name: string): Place | undefined {
  for (const path of program.subxPaths) {
    const file = workspace.file(path);
    const label = file?.text.includes(`${name}:`) ? mentionsIn(file, name).find(isDeclaration) : undefined;
    if (label) return label.place;
  }
  return undefined;
}

/** A file that defines the name apart from `label` is another program, which only happens to use the same word. */
export function findSubxMentions(
  workspace: Workspace,
  program: LinkedProgram,
  name: string,
  label: Place | undefined,
): Reference[] {
  return program.subxPaths.flatMap((path) => {
    const file = workspace.file(path);
    const mentions = file ? mentionsIn(file, name) : [];
    return file === label?.file || !mentions.some(isDeclaration) ? mentions : [];
  });
}

/** Parses only the lines that have the name in them, which SubX allows: its lines stand alone. */
function mentionsIn(file: SourceFile, name: string): Reference[] {
  const mentions: Reference[] = [];
  for (let at = file.text.indexOf(name); at >= 0;) {
    const { line, character } = file.positionAt(at);
    const [lineStart, text] = [at - character, file.lineText(line)];
    for (const { datum, start } of wordsOf(parseLine(text).statement)) {
      const place = { file, start: lineStart + start, end: lineStart + start + name.length };
      if (datum === name || datum === `${name}:`)
        mentions.push({ place, role: datum === name ? 'read' : 'declaration' });
    }
    at = file.text.indexOf(name, lineStart + text.length + 1);
  }
  return mentions;
}

function isDeclaration({ role }: Reference): boolean {
  return role === 'declaration';
}
