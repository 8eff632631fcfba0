import type { Place } from '../../source/span';
import { DATA } from '../syntax/names';
import type { Section, Site, Use } from './object-file';

export const ELF_HEADER_SIZE = 0x34;
export const SEGMENT_HEADER_SIZE = 0x20;
export const PAGE_SIZE = 0x1000;

/** Linux keeps lower addresses for itself, so a segment that asks for one is left exactly where it asks. */
const LOWEST_MOVABLE = 0x08000000;

/** A library names no addresses. Its segments go this far apart, at the places where Linux programs put theirs. */
const DEFAULT_ADDRESSES = { first: 0x09000000, step: 0x01000000 };

export interface Segment {
  readonly name: string;
  /** The header that gives its address, or else its first. String literals make a data segment that has none. */
  readonly header: Place | undefined;
  readonly requestedAddress: number | undefined;
  readonly address: number;
  /** Where it starts in the ELF file. */
  readonly fileOffset: number;
  readonly size: number;
}

/** Where everything goes in memory. This takes a step for each section, whatever the size of the program. */
export class Layout {
  readonly segments: readonly Segment[];
  private readonly starts = new Map<Section, number>();
  private readonly stringStarts = new Map<Section, number>();

  constructor(sections: readonly Section[]) {
    const groups = bySegment(sections);
    const withStrings = [...groups.values()].flat().filter(({ stringsSize }) => stringsSize > 0);
    if (withStrings.length > 0 && !groups.has(DATA)) groups.set(DATA, []);
    const defaults = defaultAddresses(sections);
    let fileOffset = ELF_HEADER_SIZE + groups.size * SEGMENT_HEADER_SIZE;

    this.segments = Array.from(groups, ([name, members]) => {
      const placed = members.find(({ address }) => address !== undefined);
      const address = aligned(placed?.address ?? defaults.next().value, fileOffset);
      let end = address;
      for (const section of members) {
        this.starts.set(section, end);
        end += section.size;
      }
      for (const section of name === DATA ? withStrings : []) {
        this.stringStarts.set(section, end);
        end += section.stringsSize;
      }
      const header = (placed ?? members.find((section) => section.header))?.header;
      const segment = { name, header, requestedAddress: placed?.address, address, fileOffset, size: end - address };
      fileOffset += segment.size;
      return segment;
    });
  }

  addressOf({ section, offset }: Site): number {
    return (this.starts.get(section) ?? 0) + offset;
  }

  /** Where the string literal of `use` lies. */
  addressOfString({ section, stringOffset }: Pick<Use, 'section' | 'stringOffset'>): number {
    return (this.stringStarts.get(section) ?? 0) + stringOffset;
  }
}

function bySegment(sections: readonly Section[]): Map<string, Section[]> {
  const groups = new Map<string, Section[]>();
  for (const section of sections) {
    const members = groups.get(section.segment);
    if (members) members.push(section);
    else groups.set(section.segment, [section]);
  }
  return groups;
}

function* defaultAddresses(sections: readonly Section[]): Generator<number, never> {
  const { first, step } = DEFAULT_ADDRESSES;
  const taken = new Set(sections.map(({ address = 0 }) => address - (address % step)));
  for (let address = first; ; address += step) if (!taken.has(address)) yield address;
}

/** A file is mapped a page at a time, so an address and its offset in the file must agree within the page. */
function aligned(address: number, fileOffset: number): number {
  return address < LOWEST_MOVABLE ? address : address - (address % PAGE_SIZE) + (fileOffset % PAGE_SIZE);
}
