/** A request that cannot be met. Its message is for the user. */
export class DebugError extends Error {}

/** The message of a `DebugError`. Anything else is our own mistake, and is thrown on. */
export function explain(error: unknown): string {
  if (error instanceof DebugError) return error.message;
  throw error;
}
