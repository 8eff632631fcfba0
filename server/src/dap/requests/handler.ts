import type { Session } from '../session';

/** Gives the body of the reply, or throws. It never waits, so replies keep the order of their requests. */
export type Handler<Arguments> = (session: Session, args: Arguments) => unknown;

/** By command. Each handler names its own arguments, which it must be ready to find malformed. */
export type Handlers = Readonly<Record<string, Handler<never>>>;
