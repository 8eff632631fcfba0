import type { Database } from '../database';
import type { Finding } from '../finding';

export function warningsOfFile(db: Database, position: number): readonly Finding[] {
  return db && position < 0 ? [] : [];
}
