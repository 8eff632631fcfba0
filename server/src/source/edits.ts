import type { Edit } from './diagnostic';

/** `text` after `edits`, which are all in it and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const ordered = edits.toSorted((a, b) => a.place.start - b.place.start);
  const pieces = ordered.map((edit, index) => text.slice(ordered[index - 1]?.place.end, edit.place.start) + edit.text);
  return pieces.join('') + text.slice(ordered.at(-1)?.place.end);
}
