import assert from 'node:assert/strict';
import { SourceFile } from '../../src/source/source-file';
import { translate } from '../../src/subx/translate/translate';

/** Translates a program that must have no errors. */
export function imageOf(text: string) {
  const { image, diagnostics } = translate([new SourceFile('/main.subx', text)]);
  assert.ok(image, diagnostics.map(({ message }) => message).join('\n'));
  return image;
}
