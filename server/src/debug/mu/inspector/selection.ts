import { headerSize } from '../../../mu/program/edition';
import { sizeOf } from '../../../mu/program/type';
import { follow } from '../data';
import type { Block, BlockEvent, Subject } from '../model';
import { blockTitle, shortType } from '../summary';
import { partAt } from './contents';
import { cellAt } from './location-map';
import type { HistoryEntry, Reference, SelectedBlock, SelectedPart, Selection, Watch } from './picture';
import { headerOf, readingOf } from './readings';
import { referenceTo, type Scene, selectedBlock, stateOf } from './scene';

const REFERRERS_LISTED = 12;
const EVENTS_LISTED = 100;
const MAX_LINE = 200;

export function selectionOf(scene: Scene): Selection | undefined {
  const { selected: location } = scene;
  if (location === undefined) return undefined;
  const block = selectedBlock(scene);
  const isWhole = location === block?.address;
  // Whoever selects a variable is asking about it, and not about the space that it is in.
  const isVariable = !isWhole && block?.spaceOf !== undefined && !block.freed;
  const isHeader = isWhole && block.pointer.header !== 'none';
  return {
    location,
    part: isHeader ? undefined : describePart(scene, location, block),
    block: block && !isVariable ? describeBlock(scene, block) : undefined,
  };
}

function describePart(scene: Scene, location: number, block: Block | undefined): SelectedPart {
  const { heap } = scene.subject;
  const slot = partAt(scene.subject, location);
  const range = slot ? rangeOf(slot.location, sizeOf(slot.type)) : rangeOf(location, 1);
  const watches: Watch[] = [
    { label: 'write', name: `write to ${range}` },
    { label: 'read', name: `read of ${range}` },
  ];
  if (!slot) {
    const { name, value, was } = cellAt(scene, location, block);
    return { name, value, was, watches };
  }
  const pointee = slot.type.kind === 'address' ? follow(heap, slot, slot.type) : undefined;
  return {
    name: slot.name || 'payload',
    type: shortType(slot.type),
    ...readingOf(scene, slot),
    pointsAt: pointee?.block && referenceTo(heap, pointee.address),
    watches,
  };
}

function describeBlock(scene: Scene, block: Block): SelectedBlock {
  const { subject, survey } = scene;
  const locations = survey.referrersOf(block.address);
  const calls = subject.routines().flatMap(({ calls }) => calls.filter(({ space }) => space === block.address));
  const referrers = [
    ...calls.slice(0, 1).map(({ recipe }) => ({ location: block.address, label: `the call of ${recipe.writtenName}` })),
    ...locations.slice(0, REFERRERS_LISTED).map((location) => referrerAt(subject, location)),
  ];
  return {
    address: block.address,
    size: block.size,
    type: blockTitle(block),
    state: stateOf(scene, block),
    header: headerOf(scene, block),
    referrers,
    referrerCount: locations.length + Math.min(1, calls.length),
    history: subject.heap.history(block.address).map(describeEvent).slice(-EVENTS_LISTED),
    watches: watchesOf(block),
    typeWatches: [
      { label: 'allocation', name: `any allocation of ${blockTitle(block)}` },
      { label: 'release', name: `any release of ${blockTitle(block)}` },
    ],
  };
}

function referrerAt(subject: Subject, location: number): Reference {
  const name = partAt(subject, location)?.name;
  const block = subject.heap.blockContaining(location);
  if (!block) return { location, label: name && name !== String(location) ? name : `location ${location}` };
  const owner = block.spaceOf?.writtenName ?? referenceTo(subject.heap, location).label;
  return { location, label: name ? `${name} in ${owner}` : owner };
}

function describeEvent(event: BlockEvent, index: number, events: readonly BlockEvent[]): HistoryEntry {
  const { kind, count, recipe, place } = event;
  const before = index > 0 ? events[index - 1] : undefined;
  const labels = {
    allocated: before ? 'reused' : 'allocated',
    count: before ? `refcount ${before.count} → ${count}` : `refcount ${count}`,
    freed: 'freed',
  };
  const { line } = place.file.positionAt(place.start);
  const text = place.file.lineText(line).trim().slice(0, MAX_LINE);
  return {
    kind,
    label: labels[kind],
    line: { path: place.file.path, line: line + 1, recipe: recipe.writtenName, text },
  };
}

function watchesOf(block: Block): Watch[] {
  const { address, size, pointer } = block;
  const header = headerSize(pointer);
  const counted: Watch[] = pointer.header === 'refcount' ? [{ label: 'refcount', name: `refcount of ${address}` }] : [];
  return [
    ...counted,
    { label: 'release', name: `release of ${address}` },
    { label: 'reuse', name: `reuse of ${address}` },
    { label: 'write', name: `write to ${rangeOf(address + header, size - header)}` },
  ];
}

function rangeOf(location: number, size: number): `${number}` | `${number}..${number}` {
  return size > 1 ? `${location}..${location + size - 1}` : `${location}`;
}
