import { pending, type Pending } from '../../mu/primitives/host';

/**
 * Joins a machine, which never blocks and asks again, to Node, which answers later. A request is known by a key, so
 * that asking again finds it instead of starting another.
 */
export class Waits {
  private readonly requests = new Map<string, { answer: unknown }>();
  private wakeSleeper: (() => void) | undefined;
  private hasNews = false;

  /** Says that an answer which was `pending` may be there now. */
  readonly wake = (): void => {
    this.hasNews = true;
    this.wakeSleeper?.();
  };

  /** Resolves once there has been a `wake` since it last resolved. */
  async ready(): Promise<void> {
    if (!this.hasNews) await new Promise<void>((resolve) => (this.wakeSleeper = resolve));
    this.hasNews = false;
  }

  /** Calls `start` when first asked, and gives its result once. `start` must not reject. */
  answer<T>(key: string, start: () => Promise<T>): T | Pending {
    const known = this.requests.get(key);
    if (known) {
      if (known.answer !== pending) this.requests.delete(key);
      return known.answer as T | Pending;
    }
    const request: { answer: unknown } = { answer: pending };
    this.requests.set(key, request);
    void start().then((answer) => {
      request.answer = answer;
      this.wake();
    });
    return pending;
  }

  /** `pending` until `milliseconds` have passed. With 0, until Node has had one turn to take in input. */
  pause(key: string, milliseconds: number): undefined | Pending {
    return this.answer(
      key,
      () =>
        new Promise<undefined>((resolve) => {
          if (milliseconds > 0) setTimeout(resolve, milliseconds, undefined);
          else setImmediate(resolve, undefined);
        }),
    );
  }
}
