import type { Definition } from './features';
import type { Services } from './services';

const MOST_RESULTS = 500;

export interface NestedDefinition {
  readonly definition: Definition;
  /** The name of the definition around it. */
  readonly container?: string;
}

export function flatten(definitions: readonly Definition[], container?: string): NestedDefinition[] {
  return definitions.flatMap((definition) => [
    { definition, container },
    ...flatten(definition.children ?? [], definition.name),
  ]);
}

/** The definitions in the workspace and the library whose names hold the letters of `query` in order, best first. */
export function searchSymbols(services: Services, query: string): NestedDefinition[] {
  const wanted = query.toLowerCase();
  return [...new Set([...services.workspaceFiles(), ...services.libraryFiles()])]
    .flatMap((file) => flatten(services.of(file).symbols?.(file) ?? []))
    .map((symbol) => ({ symbol, distance: distance(symbol.definition.name.toLowerCase(), wanted) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_RESULTS)
    .map(({ symbol }) => symbol);
}

function distance(name: string, query: string): number {
  if (name === query) return 0;
  if (name.startsWith(query)) return 1;
  if (name.includes(query)) return 2;
  let matched = 0;
  for (let i = 0; i < name.length; i++) if (name[i] === query[matched]) matched++;
  return matched === query.length ? 3 : Infinity;
}
