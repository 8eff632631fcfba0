export type EditionYear = 2015 | 2016 | 2017 | 2018;

/** How an address is stored, and what stands in front of the payload that it points at. */
export interface PointerShape {
  /** With 2, the first location is an allocation id and the second says where the block is. */
  readonly width: 1 | 2;
  readonly header: 'none' | 'refcount' | 'allocation-id';
}

export const plainPointer: PointerShape = { width: 1, header: 'none' };
export const countedPointer: PointerShape = { width: 1, header: 'refcount' };
const checkedPointer: PointerShape = { width: 2, header: 'allocation-id' };

export interface Edition {
  readonly year: EditionYear;
  /** The shape of an address that `new` gives: so of every text, space, screen and console. */
  readonly pointer: PointerShape;
}

export const editions: Readonly<Record<EditionYear, Edition>> = {
  2015: { year: 2015, pointer: plainPointer },
  2016: { year: 2016, pointer: countedPointer },
  2017: { year: 2017, pointer: countedPointer },
  2018: { year: 2018, pointer: checkedPointer },
};

/** The edition that a setting or an option names, if it is one. */
export function editionNamed(year: number | string | undefined): EditionYear | undefined {
  return Object.values(editions).find((edition) => String(edition.year) === String(year))?.year;
}

/** How many locations lie between where an address points and its payload. */
export function headerSize(pointer: PointerShape): number {
  return pointer.header === 'none' ? 0 : 1;
}
