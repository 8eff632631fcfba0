import type { Breakpoint } from './breakpoint';
import type { Breakpoints } from './breakpoints';
import { explain } from './debug-error';
import { exception, type Stop, stopFor } from './stop';
import type { Target } from './target';
import type { Hit } from './traps';

const reasons = {
  line: 'breakpoint',
  function: 'function breakpoint',
  instruction: 'instruction breakpoint',
  data: 'data breakpoint',
} as const;

/** Decides whether a pause at a trap is a stop that the user wants, by conditions, hit counts and log messages. */
export class Judge {
  constructor(
    private readonly target: Target,
    private readonly breakpoints: Breakpoints,
    /** Undefined on the way back, where nothing is logged. */
    private readonly log?: (line: string) => void,
  ) {}

  /** For what the last instruction did. A problem comes before any data breakpoint. */
  ofHits(hits: readonly Hit[]): Stop | undefined {
    if (hits.length === 0) return undefined;
    const problem = hits.find((hit) => hit.kind === 'problem');
    if (problem) return exception(problem.filter, problem.description);
    return merge(hits.flatMap((hit) => this.breakpoints.behind(hit).flatMap((one) => this.stopAt(one, hit) ?? [])));
  }

  /** For the instruction that is about to run. */
  ofPosition(): Stop | undefined {
    const here = this.breakpoints.at(this.target.position().point);
    return merge(here.flatMap((breakpoint) => this.stopAt(breakpoint, undefined) ?? []));
  }

  private stopAt(breakpoint: Breakpoint, hit: Hit | undefined): Stop | undefined {
    const { where, condition, logMessage } = breakpoint.request;
    const stop = { ...stopFor(reasons[hit ? 'data' : where.kind], hit?.description), breakpoints: [breakpoint.id] };
    try {
      if (!breakpoint.applies(this.target, hit)) return undefined;
    } catch (error) {
      // Running on in silence would look as if the breakpoint had never been reached.
      return { ...stop, description: `The condition '${condition}' failed: ${explain(error)}` };
    }
    if (!logMessage) return stop;
    const message = this.log && breakpoint.messageNow(this.target);
    if (message !== undefined) this.log?.(message);
    return undefined;
  }
}

function merge(stops: readonly Stop[]): Stop | undefined {
  if (stops.length <= 1) return stops.at(0);
  const descriptions = new Set(stops.flatMap(({ description }) => description ?? []));
  return {
    ...stops[0],
    description: [...descriptions].join('; ') || undefined,
    breakpoints: [...new Set(stops.flatMap(({ breakpoints }) => breakpoints ?? []))],
  };
}
