import type { Primitive } from './primitive';

export interface Topic {
  readonly title: string;
  readonly primitives: readonly Primitive[];
}

export const topics: readonly Topic[] = [];

const byName = new Map(
  topics
    .flatMap((topic) => topic.primitives)
    .flatMap((entry) => [entry.name, ...(entry.synonyms ?? [])].map((name) => [name, entry] as const)),
);

/** The primitive of that name or synonym, in any edition. */
export function findPrimitive(name: string): Primitive | undefined {
  return byName.get(name);
}
