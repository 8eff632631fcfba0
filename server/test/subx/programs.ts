import assert from 'node:assert/strict';
import { SourceFile } from '../../src/source/source-file';
import { translate } from '../../src/subx/translate/translate';
import { dedent } from '../support/fixture';

/** Translates a program that must have no errors. */
export function imageOf(text: string) {
  const { image, diagnostics } = translate([new SourceFile('/main.subx', text)]);
  assert.ok(image, diagnostics.map(({ message }) => message).join('\n'));
  return image;
}

/** A whole program whose third line is the first of `code`. */
export function program(code: string, data = '') {
  return `== code 0x09000000\nEntry:\n${dedent(code)}\n== data 0x0a000000\n${dedent(data)}\n`;
}

/** Code for a system call with these arguments in ebx, ecx and edx. Each is a number, a label or an operand. */
export function systemCall(number: string, ...args: string[]) {
  const pushes = args.map((arg) => (/^[%*]/.test(arg) ? `ff 6/subop/push ${arg}` : `68/push ${arg}/imm32`));
  const pops = ['5b/pop-to-ebx', '59/pop-to-ecx', '5a/pop-to-edx'].slice(0, args.length).reverse();
  return [...pushes, ...pops, `b8/copy-to-eax ${number}/imm32`, 'cd/syscall 0x80/imm8'].join('\n');
}
