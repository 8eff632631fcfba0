import type { CallView, RoutineView } from '../model';
import { slotsOfSpace } from './contents';
import type { Box } from './picture';
import { inBrief, inFull, rowsOfVariables } from './rows';
import type { Scene } from './scene';

/** How many calls are drawn on each side of the selected one. */
const CALLS_AROUND = 2;
const OTHER_ROUTINES = 3;

/** The boxes that the diagram grows from: the numbered locations, and then the calls, each routine's outermost first. */
export function rootsOf(scene: Scene): { readonly roots: Box[]; readonly hiddenCalls: number } {
  const routines = scene.subject.routines();
  const others = routines.filter(({ id }) => id !== scene.frame.thread).slice(0, OTHER_ROUTINES);
  const calls = routines.flatMap((routine) => {
    const indices = routine.id === scene.frame.thread ? aroundFrame(scene, routine) : [];
    // Another routine is usually waiting inside the library, and its own call says more.
    if (others.includes(routine))
      indices.push(
        Math.max(
          0,
          routine.calls.findIndex(({ recipe }) => !recipe.inLibrary),
        ),
      );
    return indices.flatMap((index) => (routine.calls[index] ? callBox(scene, routine, index, routines.length) : []));
  });
  const total = routines.reduce((count, { calls }) => count + calls.length, 0);
  return { roots: [...numberedBox(scene, calls), ...calls], hiddenCalls: total - calls.length };
}

/** The outermost call is always among them, since it holds what lasts. */
function aroundFrame({ frame }: Scene, { calls }: RoutineView): number[] {
  const around = Array.from({ length: 2 * CALLS_AROUND + 1 }, (_, step) => frame.index + CALLS_AROUND - step);
  return [calls.length - 1, ...around.filter((index) => index >= 0 && index < calls.length - 1)];
}

function callBox(scene: Scene, { id, calls }: RoutineView, index: number, routineCount: number): Box {
  const { recipe, space }: CallView = calls[index];
  const isSelected = id === scene.frame.thread && index === scene.frame.index;
  return {
    id: `call ${id} ${calls.length - index}`,
    state: isSelected ? 'selected-call' : 'call',
    title: routineCount > 1 ? `${recipe.writtenName} (routine ${id})` : recipe.writtenName,
    address: space === 0 ? undefined : space,
    isNew: false,
    rows: rowsOfVariables(scene, slotsOfSpace(scene.subject, space, recipe), isSelected ? inFull : inBrief),
  };
}

function numberedBox(scene: Scene, calls: readonly Box[]): Box[] {
  const drawn = new Set(calls.flatMap(({ rows }) => rows.map(({ location }) => location)));
  const slots = scene.subject.numbered().filter(({ location }) => !drawn.has(location));
  const rows = rowsOfVariables(scene, slots, inFull);
  return rows.length === 0 ? [] : [{ id: 'numbered', state: 'numbered', title: 'numbered', isNew: false, rows }];
}
