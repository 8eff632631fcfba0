import { placeOfUse } from '../../subx/translate/object-file';
import type { Definition } from '../../subx/translate/program';
import type { SemanticToken } from '../features';
import type { Subject } from './cursor';

const TYPES: Readonly<Record<Definition['kind'], SemanticToken['type']>> = {
  function: 'function',
  foreign: 'function',
  runner: 'function',
  test: 'function',
  local: 'label',
  global: 'variable',
};

/** The grammar guesses a label's kind from its spelling. These correct it where a name breaks with custom. */
export function semanticTokens({ program, object }: Subject): SemanticToken[] {
  const globals = object.labels.filter(({ kind, name }) => kind === 'global' && name !== '');
  const tokens: SemanticToken[] = globals.map(({ place }) => ({
    span: place,
    type: TYPES.global,
    modifiers: ['declaration'],
  }));
  for (const use of object.uses) {
    const { kind, text } = use.reference.target;
    const definition = kind === 'label' ? program.definitions.get(text) : undefined;
    if (definition) tokens.push({ span: placeOfUse(object, use), type: TYPES[definition.kind] });
  }
  return tokens;
}
