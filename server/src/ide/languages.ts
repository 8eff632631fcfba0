import { type Dialect, dialectOf } from '../source/dialect';
import type { SourceFile } from '../source/source-file';
import { nameOf } from '../workspace/paths';

/** `trace-scenarios` is a `.scenarios` file or a C++ layer, of which only the `:(scenario ...)` cases are ours. */
export type Language = Dialect | 'subx' | 'trace-scenarios';

/** The editor's choice of language counts first, then the file's name. Among `.mu` files, only the content can tell. */
export function languageOf(file: SourceFile, languageId: string | undefined): Language {
  if (languageId === 'mu') return dialectOf(file.text);
  if (languageId === 'subx' || /\.subx$/i.test(file.path)) return 'subx';
  if (languageId === 'mu-scenarios' || /\.(scenarios|cc)$/i.test(file.path)) return 'trace-scenarios';
  return dialectOf(file.text);
}

/** Whether a file that is not open is worth reading. Of C++ files, only numbered layers are. */
export function hasOurName(path: string): boolean {
  return /\.(mu|subx|scenarios)$|^\d.*\.cc$/i.test(nameOf(path));
}
