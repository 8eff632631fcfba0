import { notMu } from '../../source/dialect';
import type { LanguageService } from '../language-service';

/** For a file that is called `.mu` but is something else: one hint, and otherwise silence. */
export function createForeignService(): LanguageService {
  return {
    diagnostics: (file) => [notMu(file)],
    program: (file) => ({ language: 'Not Mu', paths: [file.path], refusal: notMu(file).message }),
  };
}
