import { DebugError } from '../../debug-error';
import type { CustomRequest } from '../../target';
import type { Subject } from '../model';
import { diagramOf } from './diagram';
import { freeListsOf } from './free-lists';
import { locationMap } from './location-map';
import type { Picture } from './picture';
import { referenceTo, type Scene } from './scene';
import { screenOf } from './screen';
import { selectionOf } from './selection';
import { Stops } from './stops';

const LEAKS_LISTED = 8;

export function inspectorRequests(subject: Subject): ReadonlyMap<string, CustomRequest> {
  const stops = new Stops(subject);
  const inspect: CustomRequest = ({ selected }, frame) =>
    pictureOf({ subject, frame, selected: readLocation(selected), ...stops.visit() });
  return new Map([['mu/inspect', inspect]]);
}

function readLocation(selected: unknown): number | undefined {
  if (selected === undefined) return undefined;
  if (typeof selected === 'number' && Number.isSafeInteger(selected) && selected >= 0) return selected;
  throw new DebugError(`${JSON.stringify(selected)} is not a location.`);
}

function pictureOf(scene: Scene): Picture {
  const { heap } = scene.subject;
  const { leaks } = scene.survey;
  const diagram = diagramOf(scene);
  return {
    totals: { live: heap.liveCount - leaks.length, free: heap.blockCount - heap.liveCount, leaked: leaks.length },
    diagram,
    map: locationMap(scene, diagram),
    ...freeListsOf(scene),
    leaks: leaks.slice(0, LEAKS_LISTED).map((address) => referenceTo(heap, address)),
    selection: selectionOf(scene),
    screen: screenOf(scene),
    watches: [
      { label: 'any allocation', name: 'any allocation' },
      { label: 'any release', name: 'any release' },
    ],
  };
}
