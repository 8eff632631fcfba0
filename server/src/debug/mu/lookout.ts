import type { AddressType } from '../../mu/program/type';
import type { Frame } from '../../mu/vm/frame';
import type { Machine } from '../../mu/vm/machine';
import type { Allocation, Observer } from '../../mu/vm/observer';
import { noTraps, type Position, reaches, type Traps } from '../traps';
import { Ledger } from './ledger/ledger';
import { Sentry } from './sentry';
import { NO_POINT, type Statements } from './statements';
import { MachineSubject } from './subject';

/** Observes a machine for the debugger: it keeps the ledger, and pauses the machine at traps. */
export class Lookout implements Observer {
  readonly machine: Machine;
  readonly ledger: Ledger;
  readonly subject: MachineSubject;
  readonly sentry: Sentry;
  private traps = noTraps;

  constructor(
    private readonly statements: Statements,
    buildMachine: (observer: Observer) => Machine,
    readonly traced: Observer['traced'],
  ) {
    this.machine = buildMachine(this);
    this.ledger = new Ledger((spot) => statements.originOf(spot));
    this.subject = new MachineSubject(this.machine, this.ledger, statements);
    this.sentry = new Sentry(this.subject, () => statements.originOf(this.spot));
  }

  post(traps: Traps): void {
    this.traps = traps;
    this.sentry.post(traps);
  }

  positionOf({ recipe, pc, depth }: Frame): Position {
    const { points, isOwn } = this.statements.chartOf(recipe);
    const { current } = this.machine.scheduler;
    const [thread, point] = [current.top ? current.id : 1, points[pc]];
    return { thread, depth, point, startsStatement: point !== NO_POINT, inLibrary: !isOwn[pc] };
  }

  pausesAt(frame: Frame): boolean {
    const { points, goal } = this.traps;
    const point = this.statements.chartOf(frame.recipe).points[frame.pc];
    if (this.sentry.isAlerted || (point !== NO_POINT && points.has(point))) return true;
    if (!goal) return false;
    const { all } = this.machine.scheduler;
    return (
      reaches(goal, this.positionOf(frame)) ||
      (goal.thread !== undefined && all[goal.thread - 1]?.state === 'completed')
    );
  }

  reading(location: number): void {
    if (this.sentry.watchesRanges) this.sentry.reading(location);
  }

  writing(location: number): void {
    if (this.sentry.watchesRanges) this.sentry.writing(location, this.machine.memory.cells[location]);
  }

  lookedUp(address: number, { pointer }: AddressType): void {
    // An address with an id is checked by the machine itself.
    if (pointer.header === 'allocation-id' || !this.ledger.isFreed(address)) return;
    if (this.traps.filters.has('error') && !this.machine.trace.isInSandbox) this.sentry.usedAfterFree(address);
  }

  allocated({ address, size, type, spaceOf, reused }: Allocation): void {
    this.ledger.allocated(address, size, { type: type.payload, pointer: type.pointer, spaceOf }, this.spot);
    if (this.isWatching) this.sentry.allocated(address, reused);
  }

  counted(address: number, from: number, to: number): void {
    this.ledger.counted(address, to, this.spot);
    if (this.isWatching) this.sentry.counted(address, from, to);
  }

  freeing(address: number, size: number): void {
    if (this.isWatching) this.sentry.freeing(address, size);
    this.ledger.freed(address, this.spot);
  }

  private get isWatching(): boolean {
    return this.traps.watchpoints.length > 0;
  }

  private get spot(): number {
    const { top } = this.machine.scheduler.current;
    return top ? this.statements.spotOf(top) : 0;
  }
}
