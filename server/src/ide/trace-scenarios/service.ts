import { traceCasesIn } from '../../mu/scenario/trace-cases';
import type { LanguageService } from '../language-service';

/** Only the lenses, so that a C++ layer stays with the C++ tools. */
export function createTraceScenarioService(): LanguageService {
  return {
    runnables: (file) =>
      traceCasesIn(file).map(({ name, place, extent }) => ({ kind: 'test', name, place, extent, actions: ['run'] })),
  };
}
