import type { Program } from '../../subx/translate/program';
import { SourceMap } from '../../subx/translate/source-map';
import { remembered } from '../../workspace/remembered';

const maps = new WeakMap<Program, SourceMap>();

/** A program with errors has no image, but its labels have sizes and addresses all the same. */
export function mapOf(program: Program): SourceMap {
  return remembered(maps, program, () => new SourceMap(program));
}
