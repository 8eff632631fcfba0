// What the `mu/inspect` request answers. The webview imports this file, so it holds only types. Every text in it may
// come from the user's program, and no list in it grows with the heap.
import type { MemoryBreakpoint } from '../memory-breakpoint';

export interface InspectArguments {
  readonly frameId?: number;
  /** A location. The picture shows what is near it, and describes it. */
  readonly selected?: number;
}

/** Memory at one stop, as seen from one frame. */
export interface Picture {
  readonly totals: { readonly live: number; readonly free: number; readonly leaked: number };
  readonly diagram: Diagram;
  readonly map: readonly (Stretch | Gap)[];
  readonly freeLists: readonly FreeList[];
  readonly hiddenFreeLists: number;
  /** The first few. */
  readonly leaks: readonly Reference[];
  readonly selection?: Selection;
  readonly screen?: Screen;
  /** Those that are about no one block. */
  readonly watches: readonly Watch[];
}

/** Something that can be selected. */
export interface Reference {
  readonly location: number;
  readonly label: string;
}

/** Locations that are left out. Selecting `location` brings some of them in. */
export interface Gap extends Reference {
  readonly kind: 'gap';
}

/** A value, with what it was if the last step changed it. */
export interface Reading {
  readonly value: string;
  readonly was?: string;
}

export interface Diagram {
  /** The calls and the numbered locations, from the top down. */
  readonly roots: readonly Box[];
  readonly blocks: readonly Box[];
  readonly hiddenCalls: number;
  readonly hiddenBlocks: number;
}

export type BlockState = 'live' | 'leaked' | 'free';

export interface Box {
  /** The same from step to step. */
  readonly id: string;
  readonly state: BlockState | 'selected-call' | 'call' | 'numbered';
  /** A block's type, or a call's recipe. */
  readonly title: string;
  /** Of the block, or of the call's space. */
  readonly address?: number;
  readonly header?: Header;
  /** The last step allocated it. */
  readonly isNew: boolean;
  readonly rows: readonly (Row | Gap)[];
}

export interface Header extends Reading {
  readonly kind: 'refcount' | 'allocation-id';
}

export interface Row extends Reading {
  readonly kind: 'row';
  readonly location: number;
  readonly size: number;
  /** Empty when the row is all that its block holds. */
  readonly name: string;
  readonly type: string;
  /** For a null address, or a variable that is still 0. */
  readonly isBlank: boolean;
  readonly arrow?: Arrow;
}

export interface Arrow {
  /** A stale address points at a block that has been freed since. */
  readonly kind: 'address' | 'stale' | 'free-list';
  readonly location: number;
  /** The box that holds `location`, if it is drawn. */
  readonly box?: string;
}

/** A block, or a run of numbered locations, cell by cell. */
export interface Stretch extends Reference {
  readonly kind: 'stretch';
  readonly state: BlockState | 'numbered';
  readonly cells: readonly (Cell | Gap)[];
}

export type CellRole = Header['kind'] | 'length' | 'payload' | 'address' | 'free-link' | 'unused';

export interface Cell extends Reading {
  readonly kind: 'cell';
  readonly location: number;
  readonly role: CellRole;
  readonly name: string;
}

export interface FreeList {
  /** In locations, with the header. */
  readonly size: number;
  /** Given when more than one routine has a free list. */
  readonly routine?: number;
  /** The front of the chain, with what each block was. */
  readonly blocks: readonly (Reference & { readonly isNew: boolean })[];
  readonly length: number;
}

export interface Selection {
  readonly location: number;
  /** Undefined when a block is selected as a whole. */
  readonly part?: SelectedPart;
  readonly block?: SelectedBlock;
}

export interface SelectedPart extends Reading {
  readonly name: string;
  readonly type?: string;
  readonly pointsAt?: Reference;
  readonly watches: readonly Watch[];
}

export interface SelectedBlock {
  readonly address: number;
  readonly size: number;
  readonly type: string;
  readonly state: BlockState;
  readonly header?: Header;
  /** The first few. */
  readonly referrers: readonly Reference[];
  readonly referrerCount: number;
  /** Oldest first. */
  readonly history: readonly HistoryEntry[];
  readonly watches: readonly Watch[];
  /** Those for every block of its type. */
  readonly typeWatches: readonly Watch[];
}

export interface HistoryEntry {
  readonly kind: 'allocated' | 'count' | 'freed';
  /** Such as `refcount 1 → 2`. */
  readonly label: string;
  readonly line?: SourceLine;
}

export interface SourceLine {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  readonly recipe: string;
  readonly text: string;
}

/** A memory breakpoint that one click sets. */
export interface Watch {
  readonly label: string;
  readonly name: MemoryBreakpoint;
}

export interface Screen {
  readonly address: number;
  readonly columns: number;
  readonly rows: readonly (readonly ScreenRun[])[];
}

/** Cells that look alike, one character each. */
export interface ScreenRun {
  readonly text: string;
  /** One of the terminal's 256. */
  readonly color: number;
  readonly hasCursor: boolean;
}
