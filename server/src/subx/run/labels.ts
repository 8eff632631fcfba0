import type { SourceMap } from '../translate/source-map';
import type { LabelAt } from '../x86/disassemble';

/** Finds the label that starts exactly at an address, and prefers a function's to a local one. */
export function labelsOf(map: SourceMap): LabelAt {
  return (address) => [map.functionAt(address), map.symbolAt(address)].find((each) => each?.address === address)?.name;
}
