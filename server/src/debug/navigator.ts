import type { Breakpoints } from './breakpoints';
import { DebugError } from './debug-error';
import type { Journal } from './journal';
import { Judge } from './judge';
import { type Find, type Quarry, searchBack } from './search';
import { type End, exception, type Stop, stopFor } from './stop';
import type { Fault, Target } from './target';
import { Timeline, type Work } from './timeline';
import { type Hit, noTraps, reaches, type StepGoal, type Watchpoint } from './traps';
import type { Edit } from './view';

export type Motion = Work<Stop | End>;

export interface Step {
  readonly thread: number;
  readonly granularity: StepGoal['granularity'];
}

export interface NavigatorOptions {
  /** Whether stepping goes into the library. A step that starts in the library always may. */
  readonly library: StepGoal['library'];
  log(line: string): void;
}

/** How much deeper than its start each kind of step may end. */
const depthAllowed = { in: Infinity, over: 0, out: -1 };

/** The ways to move through a run, forwards and backwards. A motion that is dropped halfway leaves a sound machine. */
export class Navigator {
  private readonly timeline: Timeline;
  private readonly judge: Judge;
  /** Where each of the latest steps began, so that stepping back retraces them exactly. */
  private trail: { readonly time: number; readonly granularity: Step['granularity'] }[] = [];
  /** The time just after the instruction whose hits the user is looking at. The next motion passes over them. */
  private shownHits: number | undefined;

  constructor(
    private readonly target: Target,
    journal: Journal,
    private readonly breakpoints: Breakpoints,
    private readonly options: NavigatorOptions,
  ) {
    this.timeline = new Timeline(target, journal);
    this.judge = new Judge(target, breakpoints, options.log);
  }

  /** Runs from the start, where a breakpoint may already stand. */
  *begin(): Motion {
    return this.judge.ofPosition() ?? (yield* this.forward(undefined));
  }

  /** Stops at the program's first statement. */
  *enter(): Motion {
    const goal: StepGoal = { thread: undefined, depth: Infinity, granularity: 'statement', library: 'enter' };
    const outcome = reaches(goal, this.target.position()) ? stopFor('step') : yield* this.forward(goal);
    return outcome.kind === 'stop' && outcome.reason === 'step' ? stopFor('entry') : outcome;
  }

  *continue(): Motion {
    this.trail = [];
    return yield* this.forward(undefined);
  }

  *step(kind: keyof typeof depthAllowed, step: Step): Motion {
    const { time } = this.target;
    const outcome = yield* this.forward(this.goalOf(step, depthAllowed[kind]));
    if (this.target.time > time) this.trail.push({ time, granularity: step.granularity });
    return outcome;
  }

  /** Undoes the last step, or with none to undo goes to the statement before, over any call. */
  *stepBack(step: Step): Motion {
    const now = this.target.time;
    const last = this.trail.pop();
    if (last?.granularity === step.granularity) return yield* this.land({ time: last.time, stop: stopFor('step') });
    this.trail = [];
    const goal = this.goalOf(step, step.granularity === 'instruction' ? Infinity : 0);
    const find = (yield* this.searchStep(goal, now)) ?? (yield* this.searchStep(anywhere(goal), now));
    return yield* this.land(find ?? this.startOfRun());
  }

  *reverseContinue(): Motion {
    this.trail = [];
    const judge = new Judge(this.target, this.breakpoints);
    const quarry: Quarry = {
      traps: this.breakpoints.traps,
      ofHits: (hits) => judge.ofHits(this.unseen(hits)),
      ofPosition: () => judge.ofPosition(),
    };
    const find = yield* searchBack(this.target, this.timeline, quarry, this.target.time);
    return yield* this.land(find ?? this.startOfRun());
  }

  /** Goes back to the last instruction that set off `watchpoint`, past any breakpoint. With none, stays. */
  *lastHit(watchpoint: Watchpoint): Motion {
    const now = this.target.time;
    const quarry: Quarry = {
      traps: { ...noTraps, watchpoints: [watchpoint] },
      ofHits: (hits) => hits.map(({ description }) => stopFor('data breakpoint', description)).at(-1),
    };
    const find = yield* searchBack(this.target, this.timeline, quarry, now);
    if (find) this.trail = [];
    return yield* this.land(find ?? { time: now, stop: stopFor('pause', `Nothing has written ${watchpoint.label}`) });
  }

  amend(edit: Edit): void {
    if (this.timeline.fault) throw new DebugError('The program has failed. Step back before you change a value.');
    this.timeline.amend(edit);
  }

  private *forward(firstGoal: StepGoal | undefined): Motion {
    if (this.timeline.fault) return endOf(this.timeline.fault);
    let goal = firstGoal;
    let [standing, traps] = [noTraps, noTraps];
    for (;;) {
      if (standing !== this.breakpoints.traps || traps.goal !== goal) {
        standing = this.breakpoints.traps;
        traps = { ...standing, goal };
      }
      const halt = this.timeline.advance(traps);
      if (halt.kind === 'ended') return halt;
      if (halt.kind === 'fault') {
        return traps.filters.has(halt.filter) ? exception(halt.filter, halt.message) : endOf(halt);
      }
      if (halt.kind === 'paused') {
        const stop = yield* this.stopAfter(halt.hits);
        if (stop) return stop;
        if (goal && this.hasEnded(goal.thread)) goal = anywhere(goal);
        if (goal && reaches(goal, this.target.position())) return stopFor('step');
      }
      yield halt.kind === 'waiting' ? 'waiting' : 'busy';
    }
  }

  private *stopAfter(hits: readonly Hit[]): Work<Stop | undefined> {
    const { time } = this.target;
    const stop = this.judge.ofHits(this.unseen(hits));
    this.shownHits = stop && time;
    if (stop?.reason === 'exception') yield* this.timeline.seek(time - 1);
    return stop ?? this.judge.ofPosition();
  }

  private unseen(hits: readonly Hit[]): readonly Hit[] {
    return this.target.time === this.shownHits ? [] : hits;
  }

  private goalOf({ thread, granularity }: Step, deeper: number): StepGoal {
    const position = this.target.position();
    const depth = thread === position.thread ? position.depth : this.target.frames(thread).length;
    const inLibrary = thread === position.thread ? position.inLibrary : this.target.frames(thread).at(0)?.inLibrary;
    const staysInLibrary = inLibrary && deeper >= 0;
    return { thread, granularity, depth: depth + deeper, library: staysInLibrary ? 'enter' : this.options.library };
  }

  private hasEnded(thread: number | undefined): boolean {
    if (thread === undefined || thread === this.target.position().thread) return false;
    return !this.target.threads().some(({ id }) => id === thread);
  }

  private searchStep(goal: StepGoal, now: number): Work<Find | undefined> {
    const quarry: Quarry = {
      traps: { ...noTraps, goal },
      ofPosition: () => (reaches(goal, this.target.position()) ? stopFor('step') : undefined),
      beginsHere: () => this.hasEnded(goal.thread),
    };
    return searchBack(this.target, this.timeline, quarry, now);
  }

  private startOfRun(): Find {
    return { time: this.timeline.start, stop: stopFor('entry', 'At the start of the run') };
  }

  private *land({ time, stop, hitTime }: Find): Motion {
    yield* this.timeline.seek(time);
    this.shownHits = hitTime;
    return stop;
  }
}

/** What a step settles for when its thread has nothing more to offer. */
function anywhere(goal: StepGoal): StepGoal {
  return { ...goal, thread: undefined, depth: Infinity };
}

function endOf({ report }: Fault): End {
  return { kind: 'ended', exitCode: 1, report };
}
