import { plural } from '../../source/plural';
import type { Span } from '../../source/span';
import { CODE } from '../../subx/syntax/names';
import { lineAt } from '../../subx/syntax/parse';
import { isError } from '../../subx/syntax/problem';
import { hexWord } from '../../subx/x86/hex';
import type { InlayHintSettings } from '../../workspace/settings';
import type { InlayHint } from '../features';
import type { Subject } from './cursor';
import { mapOf } from './maps';

/** Each is at the end of its line, where it moves no column of the code or of its comments. */
export function inlayHints(subject: Subject, visible: Span, settings: InlayHintSettings): InlayHint[] {
  const { lines, starts } = subject.object.syntax;
  const [first, last] = [visible.start, visible.end].map((offset) => lineAt(subject.object.syntax, offset));
  const facts = factsByLine(subject, first, last);
  return [...facts]
    .sort(([a], [b]) => a - b)
    .flatMap(([line, { address, size }]) => {
      const label = [
        settings.subxAddresses && address !== undefined && hexWord(address),
        settings.subxSizes && size !== undefined && plural(size, 'byte'),
      ].filter(Boolean);
      const offset = starts[line] + lines[line].text.trimEnd().length;
      return label.length > 0 ? { offset, label: label.join(', '), kind: 'note' } : [];
    });
}

interface Facts {
  readonly address?: number;
  readonly size?: number;
}

/** The size of a block tells whether a `disp8` can cross it. */
function factsByLine({ program, object }: Subject, first: number, last: number): Map<number, Facts> {
  const { syntax, encodings, lineSections, lineOffsets, blocks } = object;
  const facts = new Map<number, Facts>();
  const isVisible = (line: number): boolean => first <= line && line <= last;
  for (let line = first; line <= last; line++) {
    const { bytes, problems } = encodings[line];
    const isSound = syntax.lines[line].problems.length === 0 && !problems.some(isError);
    if (bytes.length > 0 && isSound && lineSections[line].segment === CODE) facts.set(line, { size: bytes.length });
  }
  for (const { open, close } of blocks) {
    if (close === undefined || !isVisible(open) || lineSections[open] !== lineSections[close]) continue;
    facts.set(open, { size: lineOffsets[close] - lineOffsets[open] });
  }
  for (const { kind, place, address, size } of mapOf(program).symbols) {
    const line = place.file === syntax.file && kind !== 'runner' ? lineAt(syntax, place.start) : -1;
    if (isVisible(line)) facts.set(line, { address, size: kind === 'local' ? undefined : size });
  }
  return facts;
}
