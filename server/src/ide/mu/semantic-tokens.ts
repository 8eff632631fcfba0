// Colours that only the checker can tell. What syntax alone tells is left to the grammar.
import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../mu/check/symbols';
import type { SyntaxTree } from '../../mu/syntax/tree';
import { placeIn } from '../../mu/syntax/walk';
import type { SemanticToken } from '../features';
import { specialMeaning } from './glossary';
import { headerRole, occurrencesByStart } from './names';

type Look = Required<Pick<SemanticToken, 'type' | 'modifiers'>>;

/** The operations that the grammar colours as keywords. */
const KEYWORD =
  /^(?:(?:break|loop|jump|return|reply|output)(?:-if|-unless)?|local-scope|new-default-space|load-in(?:puts|gredients)|run|assume-.*|.*-should-.*|replace-in-console|check-trace-count-.*)$/;

export function semanticTokens(analysis: Analysis, tree: SyntaxTree): SemanticToken[] {
  const looks = new Map<string, Look | undefined>();
  const cachedLook = (symbol: MuSymbol): Look | undefined => {
    const key = `${symbol.kind} ${symbol.name} ${symbol.owner}`;
    if (!looks.has(key)) looks.set(key, lookOf(analysis, symbol));
    return looks.get(key);
  };
  return tree.items.flatMap((item) =>
    [...occurrencesByStart(analysis, item.form).values()].flatMap((occurrence): SemanticToken[] => {
      const look = isSpecial(analysis, occurrence) ? undefined : cachedLook(occurrence.symbol);
      if (!look) return [];
      const span = placeIn(tree, item, occurrence.site);
      return [{ span, type: look.type, modifiers: [...ROLE_MODIFIERS[occurrence.role], ...look.modifiers] }];
    }),
  );
}

const ROLE_MODIFIERS = { definition: ['declaration'], write: ['modification'], read: [] } as const;

function isSpecial({ sources }: Analysis, { symbol, site }: Occurrence): boolean {
  return symbol.kind === 'variable' && specialMeaning(symbol.name, site.form.kind, sources.edition.year) !== undefined;
}

function lookOf({ symbols }: Analysis, symbol: MuSymbol): Look | undefined {
  const definition = symbols.definitions(symbol).at(0);
  const modifiers = definition && symbols.inLibrary(definition.form) ? (['defaultLibrary'] as const) : [];
  switch (symbol.kind) {
    case 'variable':
      if (/^\d/.test(symbol.name)) return { type: 'variable', modifiers: ['static'] };
      return { type: definition && headerRole(definition) ? 'parameter' : 'variable', modifiers: [] };
    case 'recipe':
      return { type: 'function', modifiers };
    case 'primitive':
      return KEYWORD.test(symbol.name) ? undefined : { type: 'macro', modifiers: ['defaultLibrary'] };
    case 'container':
      return { type: definition?.form.keyword.text === 'exclusive-container' ? 'enum' : 'struct', modifiers };
    case 'abbreviation':
      return definition && { type: 'type', modifiers };
    case 'type-ingredient':
      return { type: 'typeParameter', modifiers: [] };
    case 'field':
      return { type: 'property', modifiers };
    case 'variant':
      return { type: 'enumMember', modifiers };
    case 'label':
      return { type: 'label', modifiers: [] };
    case 'built-in-type':
    case 'waypoint':
      return undefined;
  }
}
