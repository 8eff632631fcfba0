import { plural } from '../../source/plural';
import type { Place } from '../../source/span';
import { parseSignature, type Signature, signatureOfLine } from '../../subx/syntax/signature';
import { ENTRY } from '../../subx/syntax/names';
import type { Definition, Program } from '../../subx/translate/program';
import { hexWord } from '../../subx/x86/hex';
import { nameOf } from '../../workspace/paths';
import { commentAbove } from '../comments';
import { code, type Documentation, prose } from '../documentation';
import { mapOf } from './maps';

const NOUNS = { function: 'A function', test: 'A test', local: 'A local label', global: 'A global' } as const;

export function describeLabel(program: Program, definition: Definition): Documentation {
  const { kind, name, place } = definition;
  if (kind === 'runner') {
    const calls = `It calls the ${plural(program.tests.length, 'test')} of this program in turn.`;
    return [code('subx', `${name}:`), prose(`The translator writes this function. ${calls}`)];
  }
  const file = `\`${nameOf(place.file.path)}\``;
  if (kind === 'foreign') {
    const header = `fn ${name} ${signatureOf(definition)?.text ?? ''}`.trimEnd();
    return [code('mu', header), ...commentAbove(place), prose(`Defined in compiled Mu, in ${file}.`)];
  }
  const comment = /#.*/.exec(restOfLine(place))?.[0] ?? '';
  const noun = name === ENTRY ? 'The start of the program' : NOUNS[kind];
  const size = kind === 'local' ? '' : `, ${plural(mapOf(program).symbolOf(definition)?.size ?? 0, 'byte')}`;
  return [
    code('subx', `${name}:  ${comment}`.trimEnd()),
    ...commentAbove(place),
    prose(`${noun} in ${file}${size} at \`${hexWord(program.layout.addressOf(definition))}\`.`),
  ];
}

/** A `fn` lists its inouts in the form that the comment beside a label has by custom. */
export function signatureOf({ kind, place }: Definition): Signature | undefined {
  if (kind === 'runner' || kind === 'global') return undefined;
  const rest = restOfLine(place);
  return kind === 'foreign' ? parseSignature(rest.split(/[{#]/, 1)[0].trim()) : signatureOfLine(rest);
}

function restOfLine({ file, end }: Place): string {
  const { line, character } = file.positionAt(end);
  return file.lineText(line).slice(character);
}
