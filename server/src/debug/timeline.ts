import { Checkpoints, intervalAfter, type Moment } from './checkpoints';
import type { Journal } from './journal';
import type { Fault, Halt, Target } from './target';
import { noTraps, type Traps } from './traps';
import type { Edit } from './view';

/** Long work, cut into pieces. Between them its driver answers the editor, and after `waiting` it waits for the host. */
export type Work<Result> = Generator<'busy' | 'waiting', Result, void>;

/** Few enough instructions that a pause is answered at once. */
const SLICE = 200_000;
/** Past this many recorded answers, the oldest history is given up. */
const MAX_JOURNAL = 2_000_000;

/** A target's run as a line that can be travelled both ways: by restoring a checkpoint, and replaying from there. */
export class Timeline {
  private readonly checkpoints: Checkpoints;
  private edits: { readonly time: number; readonly edit: Edit }[] = [];
  private nextCheckpoint = 0;
  private standingFault: Fault | undefined;

  constructor(
    private readonly target: Target,
    private readonly journal: Journal,
  ) {
    this.checkpoints = new Checkpoints(this.capture());
  }

  /** The fault that the target stands at. It left an instruction half done, which is the state of no `time`. */
  get fault(): Fault | undefined {
    return this.standingFault;
  }

  /** The earliest time that can be gone back to. */
  get start(): number {
    return this.checkpoints.first.time;
  }

  /** The latest time before `time` that can be reached without a replay. */
  checkpointBefore(time: number): number {
    return this.checkpoints.before(time - 1).time;
  }

  /** Runs a little, and never past `limit`. */
  advance(traps: Traps, limit = Infinity): Halt {
    const { target } = this;
    const from = target.time;
    const nextEdit = this.edits.find(({ time }) => time > from)?.time ?? Infinity;
    const halt = target.run(Math.min(from + SLICE, limit, nextEdit, this.nextCheckpoint) - from, traps);
    if (halt.kind === 'fault') this.standingFault = halt;
    if (halt.kind === 'fault' || halt.kind === 'ended') return halt;
    if (target.time === nextEdit) for (const { time, edit } of this.edits) if (time === nextEdit) edit();
    if (target.time >= this.nextCheckpoint) this.save();
    return halt;
  }

  /** Goes to a time that the run has been at before. */
  *seek(time: number): Work<void> {
    const nearest = this.checkpoints.before(time);
    const now = this.target.time;
    if (this.fault || now > time || now < nearest.time) this.restore(nearest);
    while (this.target.time < time) {
      this.replay(noTraps, time);
      yield 'busy';
    }
  }

  /** Like `advance`, over a stretch that has run before and so can neither wait nor end. */
  replay(traps: Traps, limit: number): Extract<Halt, { kind: 'paused' }> {
    const halt = this.advance(traps, limit);
    if (halt.kind === 'paused') return halt;
    throw new Error(`the replay took another course than the run, at instruction ${this.target.time}`);
  }

  /** Makes a change now. What had been the future is forgotten, since the program may no longer go that way. */
  amend(edit: Edit): void {
    const now = this.target.time;
    edit();
    this.edits = [...this.edits.filter(({ time }) => time <= now), { time: now, edit }];
    this.checkpoints.forgetAfter(now);
    this.journal.forgetFuture();
    this.save();
  }

  /** Makes the present quick to come back to. */
  save(): void {
    this.checkpoints.add(this.capture());
    if (this.journal.size <= MAX_JOURNAL || this.checkpoints.before(this.target.time) === this.checkpoints.first)
      return;
    this.checkpoints.forgetFirst();
    this.journal.forgetBefore(this.checkpoints.first.journalPosition);
  }

  private capture(): Moment {
    const saved = this.target.checkpoint();
    const { time } = this.target;
    const moment = { time, journalPosition: this.journal.position, bytes: saved.bytes, restore: () => saved.restore() };
    this.nextCheckpoint = time + intervalAfter(moment);
    return moment;
  }

  private restore(moment: Moment): void {
    moment.restore();
    this.journal.seek(moment.journalPosition);
    this.nextCheckpoint = moment.time + intervalAfter(moment);
    this.standingFault = undefined;
  }
}
