import type { LanguageService } from '../../../src/ide/language-service';
import { createSubxService } from '../../../src/ide/subx/service';
import { fixture } from '../../support/fixture';

export function open(text: string, settings = {}) {
  const opened = fixture(text, { name: 'main.subx', settings });
  return { ...opened, service: createSubxService(opened.workspace) as Required<LanguageService> };
}

/** `code` starts on line 3, and a function and a global follow it. */
export function inEntry(code: string, settings = {}) {
  const rest = [
    '# Fills a buffer.',
    'fill:  # buffer: (addr byte), n: int -> end/eax: int',
    '  c3/return',
    '== data 0x0a000000',
    'Total:  # int',
    '  0/imm32',
  ];
  return open(['== code 0x09000000', 'Entry:', code, ...rest, ''].join('\n'), settings);
}
