import { createCompiledMuService } from '../../../src/ide/compiled-mu/service';
import type { LanguageService } from '../../../src/ide/language-service';
import { fixture } from '../../support/fixture';

export function open(text: string, options?: Parameters<typeof fixture>[1]) {
  const opened = fixture(text, options);
  return { ...opened, service: createCompiledMuService(opened.workspace) as Required<LanguageService> };
}

/** A library with SubX behind it, and a type in a neighbour of `app/main.mu`. */
export const AROUND = `
    //- 400.mu
    # output
    sig emit text: (addr array byte), times: int
    //- 100emit.subx
    == code
    # Writes a text.
    emit:  # text: (addr array byte), times: int
      c3/return
    emit-twice:
      (emit "emit" 2)  # emit
      e8/call main/disp32
    //- app/box.mu
    # A rectangle.
    type box {
      width: int  # in cells
      height: int
    }
    # How much it covers.
    fn area self: (addr box) -> _/eax: int {
      return 0
    }
    fn test-area {
    }`;

/** `body` is the inside of `main`, whose lines start at 2. */
export function inMain(body: string, others = '') {
  const lines = body.split('\n').map((line) => `      ${line.trim()}`);
  return open(`${AROUND}${others}\n    //- app/main.mu\n    fn main count: int {\n${lines.join('\n')}\n    }`);
}
