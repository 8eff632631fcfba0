import type { Span } from '../../source/span';
import { error, type Problem, replacement } from './problem';

const HEX_NUMBER = /^[+-]?(0x)?[0-9a-f]+$/;

/** Whether a datum is meant as a number rather than a name. No name has two characters, so that `ab` is a byte. */
export function looksLikeNumber(datum: string): boolean {
  const first = datum[0];
  return (first >= '0' && first <= '9') || first === '-' || first === '+' || datum.length === 2;
}

export function isHexByte(datum: string): boolean {
  return /^[0-9a-f]{2}$/.test(datum);
}

/** The value of a number that fits in 32 bits, as a signed integer. All numbers in SubX are hexadecimal. */
export function hexValue(text: string): number | undefined {
  if (!HEX_NUMBER.test(text)) return undefined;
  const value = parseInt(text, 16);
  return value >= -0x80000000 && value <= 0xffffffff ? value | 0 : undefined;
}

/** Why `hexValue` refused `text`. */
export function numberProblem(text: string, span: Span): Problem {
  const lower = text.toLowerCase();
  if (lower !== text) {
    const fixes = hexValue(lower) === undefined ? undefined : [replacement(span, lower)];
    return error('uppercase-hex', span, `uppercase hex not allowed: ${text}`, { fixes });
  }
  const hint = HEX_NUMBER.test(text) ? 'it does not fit in 32 bits' : undefined;
  return error('not-a-number', span, `not a number: ${text}`, { hint });
}

/** A number as SubX programs spell it: `0x` is left off only where it cannot matter. */
export function hexLiteral(value: number): string {
  const size = Math.abs(value);
  return `${value < 0 ? '-' : ''}${size < 10 ? '' : '0x'}${size.toString(16)}`;
}
