import { compiledMuCodes } from '../../server/src/compiled-mu/codes';
import { fileCodes } from '../../server/src/source/codes';
import { inlineCode } from '../../server/src/source/markdown';
import { subxCodes } from '../../server/src/subx/codes';
import { linkTo, table } from './markdown';

const INTRODUCTION = `Each error and warning has a stable code. The commands show it in brackets, as in
\`error[new-product-type]\`, \`--json\` gives it as \`code\`, and the editor shows it beside the message. To hide a
warning in the editor, add its code to the setting \`mu.disabledWarnings\`.`;

interface Section {
  readonly title: string;
  readonly meanings: Readonly<Record<string, string>>;
}

const SECTIONS: readonly Section[] = [
  { title: 'SubX', meanings: subxCodes },
  { title: 'Compiled Mu', meanings: compiledMuCodes },
  { title: 'Files', meanings: fileCodes },
];

export function errorsPage(): string[] {
  const contents = SECTIONS.map(({ title }) => `- ${linkTo(title)}`).join('\n');
  return ['# Errors and warnings', INTRODUCTION, contents, ...SECTIONS.flatMap(section)];
}

function section({ title, meanings }: Section): string[] {
  const rows = Object.keys(meanings)
    .sort()
    .map((code) => [inlineCode(code), meanings[code]]);
  return [`## ${title}`, table(['Code', 'Meaning'], rows)];
}
