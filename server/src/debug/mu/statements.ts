import type { Analysis } from '../../mu/check/analysis';
import type { Recipe } from '../../mu/program/recipe';
import type { Form, Site } from '../../mu/syntax/tree';
import { blockOf, instructionsOf } from '../../mu/syntax/walk';
import type { Frame } from '../../mu/vm/frame';
import type { Statement } from '../target';
import type { Point } from '../traps';
import type { Origin } from './model';

/** The point of a step that does not start a statement. */
export const NO_POINT = -1;
/** How far out of the library to look for the program's own call. */
const MOST_LIBRARY_CALLS = 64;

/** What the debugger knows of one recipe, by step. There is an entry for falling off its end too. */
export interface Chart {
  readonly recipe: Recipe;
  readonly points: readonly Point[];
  /** The step is in the program's own files. */
  readonly isOwn: readonly boolean[];
  /** The spot of its first step. */
  readonly firstSpot: number;
}

/**
 * Numbers what the debugger must refer to. A point is a statement as written, whichever recipes it has become a part
 * of. A spot is one step of one recipe.
 */
export class Statements {
  readonly charts = new Map<Recipe, Chart>();
  private readonly points = new Map<Form, Map<number, Point>>();
  private readonly origins: { readonly recipe: Recipe; readonly site: Site }[] = [];
  private pointCount = 0;
  private latest: Chart | undefined = undefined;

  constructor(private readonly analysis: Analysis) {}

  chartOf(recipe: Recipe): Chart {
    if (this.latest?.recipe !== recipe) this.latest = this.charts.get(recipe) ?? this.draw(recipe);
    return this.latest;
  }

  /** For the library's work, the spot of the program's own call that led to it. */
  spotOf(top: Frame): number {
    let frame: Frame | undefined = top;
    for (let calls = 0; frame && calls < MOST_LIBRARY_CALLS; calls++, frame = frame.caller) {
      const { isOwn, firstSpot } = this.chartOf(frame.recipe);
      if (isOwn[frame.pc]) return firstSpot + frame.pc;
    }
    return this.chartOf(top.recipe).firstSpot + top.pc;
  }

  /** Text that was loaded at run time has no file, so what it did is put at the program's first line. */
  originOf(spot: number): Origin {
    const { program } = this.analysis;
    const { recipe, site } = this.origins[spot];
    return { recipe, place: program.locate(program.hasFileFor(site) ? site : this.origins[0].site) };
  }

  /** The first statement on or after a line. */
  at(path: string, line: number): Statement | undefined {
    const { sources, symbols } = this.analysis;
    const tree = [...sources.files, ...sources.library].find(({ file }) => file.path === path);
    if (!tree || line >= tree.file.lineCount) return undefined;
    const from = tree.file.offsetAt({ line, character: 0 });
    for (const { offset, form } of tree.items) {
      const block = blockOf(form);
      if (!block || offset + block.end <= from) continue;
      const spans = [...instructionsOf(block), { start: block.end - 1, end: block.end }];
      const sites = spans.map(({ start, end }) => ({ form, start, end }));
      const site = sites.find((each) => offset + each.start >= from && symbols.instructionsAt(each).length > 0);
      if (site) return this.statementAt(site);
    }
    return undefined;
  }

  entriesOf(name: string): Statement[] {
    const { symbols, scenarios } = this.analysis;
    const forms = [
      ...symbols.overloads(name).map(({ form }) => form),
      ...scenarios.filter((each) => each.name === name).map(({ site }) => site.form),
    ];
    return forms.flatMap((form) => {
      const { file, start } = this.analysis.program.locate({ form, start: form.start, end: form.end });
      return this.at(file.path, file.positionAt(start).line) ?? [];
    });
  }

  private statementAt(site: Site): Statement {
    return { point: this.pointAt(site), place: this.analysis.program.locate(site) };
  }

  private pointAt({ form, start }: Site): Point {
    const points = this.points.get(form) ?? new Map<number, Point>();
    this.points.set(form, points);
    const point = points.get(start) ?? this.pointCount++;
    points.set(start, point);
    return point;
  }

  private draw(recipe: Recipe): Chart {
    const { program, symbols } = this.analysis;
    const sites = [...recipe.steps, recipe.steps.at(-1) ?? recipe].map(({ site }) => site);
    let previous: Site | undefined;
    const points = sites.map((site, pc) => {
      if (recipe.steps.at(pc)?.kind !== 'instruction' || site === previous) return NO_POINT;
      previous = site;
      return program.hasFileFor(site) ? this.pointAt(site) : NO_POINT;
    });
    const isOwn = sites.map((site) => program.hasFileFor(site) && !symbols.inLibrary(site.form));
    const chart = { recipe, points, isOwn, firstSpot: this.origins.length };
    for (const site of sites) this.origins.push({ recipe, site });
    this.charts.set(recipe, chart);
    return chart;
  }
}
