import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../mu/check/symbols';
import type { Place } from '../../source/span';
import type { Reference } from '../features';
import { distinctSites } from './names';

/** Every use of `symbols` in the program's own files, with their definitions wherever those are. */
export function usesOf(analysis: Analysis, symbols: readonly MuSymbol[]): Occurrence[] {
  const uses = symbols.flatMap((symbol) => [
    ...analysis.symbols.definitions(symbol).map((site): Occurrence => ({ site, symbol, role: 'definition' })),
    ...analysis.symbols.references(symbol),
  ]);
  return distinctSites(uses, ({ site }) => site);
}

/** In order of file and place. A name of the library is used by several programs, which is why there may be several. */
export function references(programs: readonly Analysis[], symbols: readonly MuSymbol[]): Reference[] {
  const found = programs.flatMap((analysis) =>
    usesOf(analysis, symbols).map(({ site, role }): Reference => ({
      place: analysis.program.locate(site),
      role: role === 'definition' ? 'declaration' : role,
    })),
  );
  return found
    .sort((a, b) => comparePlaces(a.place, b.place))
    .filter(({ place }, index) => index === 0 || comparePlaces(found[index - 1].place, place) !== 0);
}

function comparePlaces(a: Place, b: Place): number {
  return a.file.path === b.file.path ? a.start - b.start : a.file.path < b.file.path ? -1 : 1;
}
