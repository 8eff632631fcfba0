import { Breakpoint, type BreakpointRequest } from './breakpoint';
import type { Target } from './target';
import { type ExceptionFilter, type Hit, noTraps, type Point, type Traps } from './traps';

/** Every breakpoint of a session. They may be set before the program is loaded, and they outlive a restart. */
export class Breakpoints {
  private readonly groups = new Map<string, readonly Breakpoint[]>();
  private filters: ReadonlySet<ExceptionFilter> = new Set(['error', 'expectation']);
  private target: Target | undefined;
  private enabled = true;
  private lastId = 0;
  private cachedTraps: Traps | undefined;

  get all(): readonly Breakpoint[] {
    return [...this.groups.values()].flat();
  }

  /** The same object until the breakpoints change. */
  get traps(): Traps {
    if (!this.enabled) return noTraps;
    return (this.cachedTraps ??= {
      points: new Set(this.all.flatMap(({ binding }) => binding.points)),
      watchpoints: this.all.flatMap(({ binding }) => binding.watchpoint ?? []),
      filters: this.filters,
    });
  }

  /** Replaces one set, such as a file's. A breakpoint that is asked for again keeps its id and its count of hits. */
  replace(group: string, requests: readonly BreakpointRequest[]): readonly Breakpoint[] {
    const old = new Map(this.groups.get(group)?.map((breakpoint) => [JSON.stringify(breakpoint.request), breakpoint]));
    const breakpoints = requests.map((request) => {
      const key = JSON.stringify(request);
      const kept = old.get(key);
      old.delete(key);
      return kept ?? new Breakpoint(++this.lastId, request, this.target);
    });
    this.groups.set(group, breakpoints);
    this.cachedTraps = undefined;
    return breakpoints;
  }

  setFilters(filters: readonly ExceptionFilter[]): void {
    this.filters = new Set(filters);
    this.cachedTraps = undefined;
  }

  /** Finds each breakpoint's place in a newly loaded program. */
  bind(target: Target): void {
    this.target = target;
    for (const [group, breakpoints] of this.groups) {
      this.groups.set(
        group,
        breakpoints.map(({ id, request }) => new Breakpoint(id, request, target)),
      );
    }
    this.cachedTraps = undefined;
  }

  /** For a run without debugging. */
  disable(): void {
    this.enabled = false;
  }

  at(point: Point): readonly Breakpoint[] {
    return this.traps.points.has(point) ? this.all.filter(({ binding }) => binding.points.includes(point)) : [];
  }

  behind(hit: Hit): readonly Breakpoint[] {
    return hit.kind === 'watchpoint' ? this.all.filter(({ binding }) => binding.watchpoint === hit.watchpoint) : [];
  }
}
