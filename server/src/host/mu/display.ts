import { textOf } from './characters';

const CSI = '\x1b[';

/** The alternate screen, mouse buttons, mouse reports with no limit on the column, and marks around pasted text. */
const MODES = [1049, 1000, 1006, 2004];

// Mu programs take the screen to be white on black, whatever the terminal's own colours are.
const WHITE = 255;
const BLACK = 232;

/** Flags that a program may add to a colour, and the attribute that each turns on. */
const STYLES = [
  { flag: 0x100, attribute: '1;' },
  { flag: 0x200, attribute: '4;' },
  { flag: 0x400, attribute: '7;' },
];

/** Gathers drawing into xterm's sequences, so that a whole frame reaches the terminal at once and does not flicker. */
export class Display {
  private output = '';
  private color: number | undefined;
  private background: number | undefined;

  enter(): void {
    this.output += MODES.map((mode) => `${CSI}?${mode}h`).join('');
    this.clear();
  }

  leave(): void {
    this.output += `${CSI}0m`;
    this.setCursorVisible(true);
    this.output += MODES.toReversed()
      .map((mode) => `${CSI}?${mode}l`)
      .join('');
  }

  clear(): void {
    this.useColors(WHITE, BLACK);
    this.output += `${CSI}H${CSI}2J`;
  }

  printCharacter(character: number, color = WHITE, background = BLACK): void {
    this.useColors(color, background || BLACK);
    // A newline must only move down, but most systems would add a carriage return to it.
    if (character === 10) this.output += '\x1bD';
    else this.output += character === 0 ? ' ' : textOf(character);
  }

  /** Text from `$print` or a command, which knows nothing of the console. */
  printText(text: string): void {
    this.output += text.replaceAll('\n', '\r\n');
  }

  moveCursor(row: number, column: number): void {
    this.output += `${CSI}${ordinal(row)};${ordinal(column)}H`;
  }

  setCursorVisible(visible: boolean): void {
    this.output += `${CSI}?25${visible ? 'h' : 'l'}`;
  }

  /** What has been drawn since the last call. */
  take(): string {
    const { output } = this;
    this.output = '';
    return output;
  }

  private useColors(color: number, background: number): void {
    if (color === this.color && background === this.background) return;
    this.color = color;
    this.background = background;
    const styles = STYLES.map(({ flag, attribute }) => (color & flag ? attribute : '')).join('');
    this.output += `${CSI}0;${styles}38;5;${color & 0xff};48;5;${background & 0xff}m`;
  }
}

/** A row or column as the terminal counts it. It keeps the cursor on the screen itself, given a number it can parse. */
function ordinal(index: number): number {
  return 1 + Math.min(Math.max(Math.trunc(index) || 0, 0), 9999);
}
