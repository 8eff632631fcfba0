import { type ConsoleEvent, pending } from '../host';
import { type Primitive, primitive } from '../primitive';
import { requireConsole } from './display';

const READING = 'read event from real keyboard/mouse';

/** The locations of the library's exclusive container `event`. */
export function eventData(event: ConsoleEvent): number[] {
  switch (event.kind) {
    case 'text':
      return [0, event.character, 0, 0];
    case 'keycode':
      return [1, event.key, 0, 0];
    case 'touch':
      return [2, event.button, event.row, event.column];
    case 'resize':
      return [3, event.width, event.height, 0];
  }
}

export const events: readonly Primitive[] = [
  primitive('e:event, found?:bool <- check-for-interaction', {
    doc: "The next event from the real keyboard or mouse, if one comes within a moment. Programs mostly use the library's `read-event`.",
    run(runtime) {
      requireConsole(runtime, READING);
      const event = runtime.host.pollEvent();
      if (event === pending) return pending;
      return [eventData(event ?? { kind: 'text', character: 0 }), event !== undefined];
    },
  }),
  primitive('wait-for-some-interaction', {
    doc: 'Waits for any event from the real keyboard or mouse, and drops it.',
    run: (runtime) => requireConsole(runtime) && (runtime.host.awaitEvent() === pending ? pending : []),
  }),
  primitive('more?:bool <- interactions-left?', {
    doc: 'Whether a real event is ready to be read.',
    run: (runtime) => requireConsole(runtime, READING) && [runtime.host.hasEvent()],
  }),
];
