import type { Js } from '../../primitives/emitter';

/** Nothing else tells apart two recipes with the same steps, and V8 would then give them one compiled function. */
let serial = 0;

/** A JavaScript function being written. Whatever is not a number or our own name reaches it as a constant. */
export class Source {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, Js>();
  private temporaries = 0;
  private mostTemporaries = 0;

  add(line: string): void {
    this.lines.push(line);
  }

  constant(value: unknown): Js {
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  /** Works out an expression now. The name that it gives holds until `forgetTemporaries`. */
  bind(expression: Js): Js {
    if (/^t?\d+$/.test(expression)) return expression;
    const name = `t${this.temporaries++}`;
    this.mostTemporaries = Math.max(this.mostTemporaries, this.temporaries);
    this.add(`${name} = ${expression};`);
    return name;
  }

  forgetTemporaries(): void {
    this.temporaries = 0;
  }

  when(condition: Js, then: () => void, otherwise?: () => void): void {
    this.add(`if (${condition}) {`);
    then();
    if (otherwise) this.add('} else {');
    otherwise?.();
    this.add('}');
  }

  /** The function, with each of `globals` known in it by its key. */
  finish(parameters: string, globals: object): unknown {
    const temporaries = Array.from({ length: this.mostTemporaries }, (_, index) => `var t${index};`).join('');
    const body = `'use strict'; return (function r${serial++}(${parameters}) {${temporaries}\n${this.lines.join('\n')}\n});`;
    const names = [...Object.keys(globals), ...this.constants.values()];
    return new Function(...names, body)(...Object.values(globals), ...this.constants.keys());
  }
}

export function numberJs(value: number): Js {
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(value);
}
