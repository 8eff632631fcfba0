import type { Place } from '../source/span';
import { DebugError, explain } from './debug-error';
import { HitCount } from './hit-count';
import type { Target } from './target';
import type { Access, Hit, Point, Watchpoint } from './traps';
import { parseWatchpoint } from './watchpoint-ids';

/** Where the user asked to stop. Lines count from 0. */
export type Where =
  | { readonly kind: 'line'; readonly path: string; readonly line: number }
  /** A function, or failing that one of the target's named watchpoints. */
  | { readonly kind: 'function'; readonly name: string }
  | { readonly kind: 'instruction'; readonly address: number }
  | { readonly kind: 'data'; readonly id: string; readonly access: Access };

export interface BreakpointRequest {
  readonly where: Where;
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Printed in place of stopping, with each `{expression}` filled in. */
  readonly logMessage?: string;
}

interface Binding {
  readonly points: readonly Point[];
  readonly watchpoint?: Watchpoint;
  readonly place?: Place;
}

/** A request bound to one run of a program. */
export class Breakpoint {
  readonly binding: Binding = { points: [] };
  /** Why it could not be set. */
  readonly problem: string | undefined;
  private readonly hitCount: HitCount | undefined;
  private loggedUntil = -1;

  constructor(
    readonly id: number,
    readonly request: BreakpointRequest,
    /** Undefined until the program is loaded. */
    target: Target | undefined,
  ) {
    try {
      if (!target) throw new DebugError('The program is not loaded yet.');
      if (request.hitCondition?.trim()) this.hitCount = new HitCount(request.hitCondition);
      this.binding = bind(request.where, target);
    } catch (error) {
      this.problem = explain(error);
    }
  }

  /** Whether its condition and hit count hold now. Throws a `DebugError` if the condition has no meaning here. */
  applies(target: Target, hit: Hit | undefined): boolean {
    const { condition } = this.request;
    if (condition?.trim() && !target.holds(condition, hit)) return false;
    return this.hitCount?.admits(target.time) ?? true;
  }

  /** Its message with the values of the moment, or undefined if it has logged this moment before. */
  messageNow(target: Target): string | undefined {
    if (target.time <= this.loggedUntil) return undefined;
    this.loggedUntil = target.time;
    const [frame] = target.frames(target.position().thread);
    return this.request.logMessage?.replace(/\{([^{}]+)\}/g, (_, expression: string) => {
      try {
        return frame.evaluate(expression).text;
      } catch (error) {
        return `<${explain(error)}>`;
      }
    });
  }
}

function bind(where: Where, target: Target): Binding {
  switch (where.kind) {
    case 'line': {
      const statement = target.statementAt(where.path, where.line);
      if (!statement) throw new DebugError('This program has no instruction here.');
      return { points: [statement.point], place: statement.place };
    }
    case 'function': {
      const entries = target.entriesOf(where.name.trim());
      if (entries.length > 0) return { points: entries.map(({ point }) => point), place: entries[0].place };
      const watchpoint = target.watchpointNamed?.(where.name.trim());
      if (!watchpoint) throw new DebugError(`Nothing in this program is called '${where.name}'.`);
      return { points: [], watchpoint };
    }
    case 'instruction':
      return { points: [where.address] };
    case 'data':
      return { points: [], watchpoint: parseWatchpoint(where.id, where.access, target) };
  }
}
