/**
 * What a program did to the world, and what it heard back. A target sends every call to its host through here: the
 * first time the call is made, and in a replay it is not, so going back repeats no output and no file write.
 */
export class Journal {
  /** How many calls the machine has made to reach its present state. */
  private cursor = 0;
  /** How many it has ever made. */
  private length = 0;
  /** An answer is kept only where it differs from the one before, so that polling costs nothing. */
  private starts: number[] = [];
  private answers: unknown[] = [];

  get position(): number {
    return this.cursor;
  }

  /** How many answers are held. */
  get size(): number {
    return this.answers.length;
  }

  /** A call that gives no answer. */
  tell(effect: () => void): void {
    if (this.cursor++ < this.length) return;
    this.length++;
    effect();
  }

  /** A call that gives an answer, which must never change afterwards. The answer `notYet` is passed on unrecorded. */
  ask<Answer>(question: () => Answer, notYet?: Answer): Answer {
    if (this.cursor < this.length) return this.answers[this.entryAt(this.cursor++)] as Answer;
    const answer = question();
    if (notYet !== undefined && answer === notYet) return answer;
    if (this.answers.length === 0 || !Object.is(answer, this.answers.at(-1))) {
      this.starts.push(this.cursor);
      this.answers.push(answer);
    }
    this.length = ++this.cursor;
    return answer;
  }

  seek(position: number): void {
    this.cursor = position;
  }

  /** The run takes another course from here, so later calls reach the host afresh. */
  forgetFuture(): void {
    this.starts.length = this.answers.length = this.entryAt(this.cursor - 1) + 1;
    this.length = this.cursor;
  }

  forgetBefore(position: number): void {
    const first = Math.max(0, this.entryAt(position));
    this.starts = this.starts.slice(first);
    this.answers = this.answers.slice(first);
  }

  /** The last entry that starts at or before `position`, or -1. */
  private entryAt(position: number): number {
    let [low, high] = [-1, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
