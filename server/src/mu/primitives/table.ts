import type { Primitive } from './primitive';
import { addresses } from './topics/addresses';
import { arithmetic } from './topics/arithmetic';
import { arrays } from './topics/arrays';
import { bits } from './topics/bits';
import { containers } from './topics/containers';
import { display } from './topics/display';
import { events } from './topics/events';
import { files } from './topics/files';
import { jumps } from './topics/jumps';
import { logic } from './topics/logic';
import { recipes } from './topics/recipes';
import { routines } from './topics/routines';
import { sandbox } from './topics/sandbox';
import { scenarios } from './topics/scenarios';
import { sockets } from './topics/sockets';
import { system } from './topics/system';
import { tracing } from './topics/tracing';

export interface Topic {
  readonly title: string;
  readonly primitives: readonly Primitive[];
}

export const topics: readonly Topic[] = [
  { title: 'Arithmetic', primitives: arithmetic },
  { title: 'Bits', primitives: bits },
  { title: 'Logic and comparison', primitives: logic },
  { title: 'Blocks and jumps', primitives: jumps },
  { title: 'Recipes and continuations', primitives: recipes },
  { title: 'Containers', primitives: containers },
  { title: 'Arrays', primitives: arrays },
  { title: 'Addresses', primitives: addresses },
  { title: 'Routines', primitives: routines },
  { title: 'Assertions and the trace', primitives: tracing },
  { title: 'Scenarios', primitives: scenarios },
  { title: 'Sandboxes', primitives: sandbox },
  { title: 'Printing and debugging', primitives: system },
  { title: 'The real screen', primitives: display },
  { title: 'The real keyboard and mouse', primitives: events },
  { title: 'Real files', primitives: files },
  { title: 'Sockets', primitives: sockets },
];

const byName = new Map(
  topics
    .flatMap((topic) => topic.primitives)
    .flatMap((entry) => [entry.name, ...(entry.synonyms ?? [])].map((name) => [name, entry] as const)),
);

/** The primitive of that name or synonym, in any edition. */
export function findPrimitive(name: string): Primitive | undefined {
  return byName.get(name);
}
