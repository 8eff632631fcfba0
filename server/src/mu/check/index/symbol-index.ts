import type { Database } from '../database';
import type { SymbolIndex } from '../symbols';
export function symbolIndex(db: Database): SymbolIndex { return db as never; }
