// What is left in a text when its bytes were not what the reader took them for.
import { UNDECODABLE } from '../decode';
import type { Finding, Subject } from './subject';

const UNREAD_BYTES = new RegExp(UNDECODABLE, 'gu');

export function unreadBytes(subject: Subject): Finding | undefined {
  const harmful = subject.find(UNREAD_BYTES, 'code', 'text');
  const span = harmful ?? subject.find(UNREAD_BYTES, 'comment');
  if (!span) return undefined;
  return {
    code: 'unknown-encoding',
    severity: harmful ? 'error' : 'warning',
    cause: 'bytes that are not UTF-8, UTF-16 or Latin-1',
    span,
    hint: 'open it in the encoding that it was written in, and save it as UTF-8',
  };
}

/** An editor puts U+FFFD for each byte that it cannot read. A text may also hold one on purpose. */
export function replacementCharacters(subject: Subject): Finding | undefined {
  const harmful = subject.find(/\ufffd/g, 'code');
  const span = harmful ?? subject.find(/\ufffd/g, 'text', 'comment');
  if (!span) return undefined;
  return {
    code: 'unknown-encoding',
    severity: harmful ? 'error' : 'warning',
    cause: 'characters that could not be read as UTF-8; its encoding may be Latin-1',
    span,
    hint: 'before you save it, reopen it in the encoding that it was written in, such as Latin-1 (Windows 1252)',
  };
}

export function nulCharacters(subject: Subject): Finding | undefined {
  const span = subject.find(/\0/g, 'code');
  if (!span) return undefined;
  return {
    code: 'nul-character',
    cause: 'NUL characters (U+0000)',
    span,
    hint: 'an interrupted save or a fixed-width export leaves these',
    repair: { title: 'Remove the NUL characters', text: subject.text.replaceAll('\0', '') },
  };
}
