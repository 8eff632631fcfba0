import type { LineHits, TraceEntry } from '../../source/test-result';
import type { Analysis } from '../check/analysis';
import type { TraceLine } from '../primitives/runtime';
import type { Program } from '../program/program';
import type { Recipe, Step } from '../program/recipe';
import type { Form, Site } from '../syntax/tree';
import { blockOf, innerBlock, instructionsOf, placeIn } from '../syntax/walk';
import type { Frame } from '../vm/frame';
import type { Observer } from '../vm/observer';
import { FULL_DEPTH, LAST_APP_DEPTH } from '../vm/trace';

/** Counts how often each step runs. */
export class StepCounter implements Observer {
  readonly counts = new Map<Recipe, number[]>();

  stepping({ recipe, pc }: Frame): void {
    let counts = this.counts.get(recipe);
    if (!counts) this.counts.set(recipe, (counts = recipe.steps.map(() => 0)));
    counts[pc]++;
  }

  /** For each instruction in the program's recipes and fragments. One that became several steps counts as its busiest. */
  coverage({ sources }: Analysis): LineHits[] {
    const hits = new Map<Form, Map<number, number>>();
    for (const [{ steps }, counts] of this.counts) {
      const busiest = new Map<Site, number>();
      steps.forEach(({ site }, pc) => busiest.set(site, Math.max(counts[pc], busiest.get(site) ?? 0)));
      for (const [{ form, start }, count] of busiest) {
        const ofForm = hits.get(form) ?? new Map<number, number>();
        hits.set(form, ofForm.set(start, count + (ofForm.get(start) ?? 0)));
      }
    }
    return sources.files.flatMap((tree) =>
      tree.items.flatMap((item) => {
        const block = item.kind === 'scenario' ? undefined : blockOf(item.form);
        const instructions = block
          ? instructionsOf(block).filter((each) => !innerBlock(each) && !isNoOp(item.form, each.operation.text))
          : [];
        return instructions.map((each) => ({
          place: placeIn(tree, item, each),
          hits: hits.get(item.form)?.get(each.start) ?? 0,
        }));
      }),
    );
  }
}

/** With no ingredients to load, `load-inputs` becomes no step at all. */
function isNoOp(form: Form, operation: string): boolean {
  return /^load-in(?:gredients|puts)$/.test(operation) && (form.kind !== 'recipe' || form.ingredients.length === 0);
}

/** The machine's other lines are at the very deepest levels, and a program's own at the shallowest. */
function isInstruction(level: number): boolean {
  return level > LAST_APP_DEPTH && level < FULL_DEPTH - 1;
}

/** Keeps each line of the trace with the statement that made it. Clearing the trace does not clear this. */
export class TraceRecorder implements Observer {
  private lines: { readonly line: TraceLine; readonly depth: number; readonly step: Step | undefined }[] = [];
  private depth = 0;
  private step: Step | undefined;

  clear(): void {
    [this.lines, this.depth, this.step] = [[], 0, undefined];
  }

  stepping(frame: Frame): void {
    [this.depth, this.step] = [frame.depth, frame.recipe.steps[frame.pc]];
  }

  receiving(frame: Frame): void {
    this.stepping(frame);
  }

  traced(line: TraceLine): void {
    this.lines.push({ line, depth: this.depth, step: this.step });
  }

  /** Each instruction reads as it was written, and its effects stand one level under it. */
  entries(program: Program): TraceEntry[] {
    return this.lines.map(({ line: { label, text, depth: level }, depth, step }) => ({
      depth: isInstruction(level) ? depth : depth + 1,
      label,
      text: step && isInstruction(level) ? step.text : text,
      place: step && program.hasFileFor(step.site) ? program.locate(step.site) : undefined,
    }));
  }
}
