/** The keys that are no character, in the order of their codes, which count down from 0xffff. */
const specialKeys = [
  ...(['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12'] as const),
  ...(['insert', 'delete', 'home', 'end', 'page-up', 'page-down'] as const),
  ...(['up-arrow', 'down-arrow', 'left-arrow', 'right-arrow'] as const),
  ...(['mouse-left', 'mouse-right', 'mouse-middle', 'mouse-release', 'wheel-up', 'wheel-down'] as const),
  ...(['start-paste', 'end-paste'] as const),
  ...(['ctrl-up-arrow', 'ctrl-down-arrow', 'ctrl-left-arrow', 'ctrl-right-arrow', 'shift-tab'] as const),
];

export type SpecialKey = (typeof specialKeys)[number];

export function keyCode(key: SpecialKey): number {
  return 0xffff - specialKeys.indexOf(key);
}

/** What may follow `press` in `assume-console`. */
export const keyCodes: ReadonlyMap<string, number> = new Map([
  ...specialKeys.map((key) => [key, keyCode(key)] as const),
  ...[...'abcdefghijklmnopqrstuvwxyz'].map((letter, index) => [`ctrl-${letter}`, index + 1] as const),
  ...Object.entries({ backspace: 8, tab: 9, enter: 10, escape: 27, 'ctrl-slash': 31 }),
]);
