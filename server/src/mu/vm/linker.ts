import { Fault } from '../primitives/fault';
import type { RecipeId } from '../program/operand';
import type { Program } from '../program/program';
import type { Instruction, Recipe } from '../program/recipe';
import type { Blocks } from './code/blocks';
import { compileBlocks, compileSteps } from './code/compile';
import type { Flavour } from './code/flavour';
import { HotFlavour } from './code/hot';
import type { Link, Linkage } from './code/unit';
import type { Code } from './frame';

/** Upstream numbers its primitives below this. */
const FIRST_ORDINAL = 200;
/** After this many steps, better code for a recipe is worth the time that it takes to compile. */
const HOT = 50_000;

/** Finds the code of each recipe, and has it compiled on its first call. */
export class Linker implements Linkage {
  private readonly codes = new WeakMap<Recipe, Code>();
  private readonly links = new Map<RecipeId, Link>();
  private readonly ids: RecipeId[] = [];
  private compiled: WeakRef<Code>[] = [];
  private blocks = new WeakMap<Code, Blocks>();
  private hotFlavour: HotFlavour | undefined;

  constructor(
    private current: Program,
    private readonly flavour: Flavour,
    private readonly globals: () => object,
  ) {}

  get program(): Program {
    return this.current;
  }

  /** A recipe that the new program has unchanged keeps its code. */
  set program(program: Program) {
    if (program === this.current) return;
    if (program.edition !== this.current.edition) this.hotFlavour = undefined;
    this.current = program;
    for (const link of this.links.values()) link.code = undefined;
  }

  linkTo(id: RecipeId): Link {
    const known = this.links.get(id);
    if (known) return known;
    const link: Link = { code: undefined, resolve: () => (link.code = this.codeOf(this.recipe(id))) };
    this.links.set(id, link);
    return link;
  }

  ordinalOf(id: RecipeId): number {
    if (!this.ids.includes(id)) this.ids.push(id);
    return FIRST_ORDINAL + this.ids.indexOf(id);
  }

  idAt(ordinal: number): RecipeId | undefined {
    return this.ids[ordinal - FIRST_ORDINAL];
  }

  /** The code of a recipe as memory holds it. */
  codeAt(ordinal: number, at?: Instruction): Code {
    const id = this.idAt(ordinal);
    if (id === undefined) throw new Fault(`tried to call empty recipe${at ? ` in '${at.text}'` : ''}`);
    const link = this.linkTo(id);
    return link.code ?? link.resolve();
  }

  codeOf(recipe: Recipe): Code {
    let code = this.codes.get(recipe);
    if (!code) this.codes.set(recipe, (code = this.deferred({ recipe, run: () => 0, heat: 0, hot: undefined })));
    return code;
  }

  /** Notes that about this many steps have run in `code`, and compiles it afresh once it has proved hot. */
  warm(code: Code, steps: number): void {
    const blocks = (code.heat += steps) >= HOT && !code.hot ? this.blocks.get(code) : undefined;
    if (!blocks || this.flavour.isObserved) return;
    const globals = this.globals();
    this.hotFlavour ??= new HotFlavour(globals, this.current.edition.pointer);
    const costs = blocks.remaining().map((steps, pc) => (steps === 0 || blocks.isStart(pc) ? steps : Infinity));
    code.hot = { bySteps: code.run, costs, straight: blocks.straight() };
    code.run = compileBlocks(code.recipe, { flavour: this.hotFlavour, linkage: this, globals }, blocks);
  }

  /** For when something that the code has built in is replaced. */
  recompileAll(): void {
    for (const code of this.compiled.flatMap((each) => each.deref() ?? [])) this.deferred(code);
    this.compiled = [];
    this.blocks = new WeakMap();
    this.hotFlavour = undefined;
  }

  private deferred(code: Code): Code {
    code.hot = undefined;
    code.run = (frame, fuel, entry) => {
      const { run, blocks } = compileSteps(code.recipe, {
        flavour: this.flavour,
        linkage: this,
        globals: this.globals(),
      });
      code.run = run;
      this.blocks.set(code, blocks);
      this.compiled.push(new WeakRef(code));
      return run(frame, fuel, entry);
    };
    return code;
  }

  /** A value in memory may outlive its recipe, if `reload` gives that other types. */
  private recipe(id: RecipeId): Recipe {
    if (!this.current.has(id)) throw new Fault('tried to call a recipe that is no longer defined');
    return this.current.recipe(id);
  }
}
