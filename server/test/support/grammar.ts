import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index';
import { dedent } from './fixture';

const folder = join(__dirname, '../../../syntaxes');
const registry = createRegistry(
  readdirSync(folder)
    .filter((name) => name.endsWith('.tmLanguage.json'))
    .map((name) => join(folder, name))
    .map((path) => ({ path, scopeName: JSON.parse(readFileSync(path, 'utf8')).scopeName })),
);

/** Each token of `text` that the grammar names, as `text scope`: its innermost scope, without the language's suffix. */
export async function highlight(scopeName: string, text: string) {
  const grammar = await registry.loadGrammar(scopeName);
  if (!grammar) throw new Error(`no grammar has the scope ${scopeName}`);
  let state: Parameters<typeof grammar.tokenizeLine>[1] = null;
  return dedent(text)
    .split('\n')
    .flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
        const [word, scope] = [line.slice(startIndex, endIndex).trim(), scopes[scopes.length - 1]];
        return word === '' || /^(source|meta)\./.test(scope) ? [] : `${word} ${scope.replace(/\.[^.]+$/, '')}`;
      });
    });
}
