// Many things are saved as `.mu`, so only a file's content can tell which one it is.
import { isBinary, isMisreadUtf16 } from './binary';
import type { FileCode } from './codes';
import type { Diagnostic } from './diagnostic';
import type { SourceFile } from './source-file';

/** `mu` is the language that the VM runs. An empty or half-typed file counts as that. */
export type Dialect = 'mu' | 'compiled-mu' | 'foreign';

export const COMPILED_MU_REFUSAL = 'this file is compiled Mu, and running compiled Mu is not supported';

const SAMPLE = { lines: 200, lineLength: 300 };

/** What a pasted line may have down its left: a line number and indent guides. */
const MARGIN = /^\s*(?:\d+(?:[:.)](?=\s)|\s*[|│]|(?=[\sa-z#\]]|$)))?[\s¦│]*/;

const VM_MU = [
  /^(?:def|recipe|(?:pending-)?scenario|(?:exclusive-)?container)!?\s+[^\s(]+\s(?:[^=]*\s)?\[/,
  /^(?:before|after)\s+[<+]\S+\s+\[|^type\s+\S+\s+=\s|^:\(scenarios?\s/,
  /^(?:local-scope|load-in(?:puts|gredients)|\$print)\b|^[^\s:(]+:\S+\s+(?:<-|←)\s/,
];

const COMPILED_MU = [
  /^(?:fn|sig)(?:$|\s+[^\s(]+(?:\s|$))/,
  /^type\s+[^\s=]+\s+\{|^var\s+[^\s:]+:\s+[(a-z]|^(?:break|loop)-if-\S*[=<>]/,
];

/** Lines of either Mu, or of one with a misspelt keyword. */
const ANY_MU = /^(?!\()(?:.*\s)?(?:<-|←)(?:\s|$)|^[a-z-]+!?\s+[^\s(=]+\s+\[$/;

const OTHER_FORMATS: readonly { readonly name: string; readonly line: RegExp }[] = [
  {
    name: "Mu's prototype of 2014, which was written in parentheses",
    line: /^\([^\s()]+(?:[\s)]|$)|^;|^\]\)$|^\{ begin\b/,
  },
  { name: 'a Python script', line: /^def\s+\w+\s*\(.*:$|^import\s+[\w., ]+$|^from\s+\S+\s+import\s|^print\s*\(/ },
  { name: 'a NomadNet page', line: /`(?:[FB]T?[\da-f]{3}|[!*_=[<]|[cfbalr](?![^`]*`\s))|^>+\s?\p{L}|^-[=∿~.]?$/u },
  { name: 'a Mustache template', line: /\{\{[#^/>!&{]?\s*[\w.]|^<[!/]?[a-zA-Z]+(?:\s.*)?>/ },
  { name: 'Muon source', line: /^[\w.]+(?:<\w+>)?\(.*\).*(?:\{|#Foreign.*)$|\s:=\s|^[A-Z][\w<>, #]*\{$/ },
  { name: 'SubX', line: /^==\s+(?:code|data)\b|\/imm32\b/ },
];

export function dialectOf(text: string): Dialect {
  if (isBinary(text)) return 'foreign';
  const lines = significantLines(text);
  const [vm, compiled] = [count(lines, VM_MU), count(lines, COMPILED_MU)];
  // Once a file has opened as Mu, its texts may quote anything.
  const opensAsMu = count(lines.slice(0, 1), [...VM_MU, ...COMPILED_MU]) > 0;
  if (!opensAsMu && looksForeign(text, lines, vm + compiled + count(lines, [ANY_MU]))) return 'foreign';
  return compiled > vm ? 'compiled-mu' : 'mu';
}

/** The one thing that we say of a foreign file. */
export function notMu(file: SourceFile): Diagnostic {
  const format = isBinary(file.text) ? 'binary data' : likeliestFormat(significantLines(file.text))?.name;
  return {
    severity: 'hint',
    code: 'not-mu' satisfies FileCode,
    message: `this file does not look like Mu${format ? `; it may be ${format}` : ''}`,
    place: { file, start: 0, end: 0 },
  };
}

function looksForeign(text: string, lines: readonly string[], muLines: number): boolean {
  if (/^#!(?!.*\bmu\b)(?:\s*\/|\w+=)/.test(text.slice(0, SAMPLE.lineLength))) return true;
  const foreignLines = likeliestFormat(lines)?.matches ?? 0;
  if (muLines > 0) return foreignLines > muLines || lines.length > muLines * 20;
  return foreignLines > 0 || !isHalfTyped(lines);
}

/** With nothing to go by, a few lower-case words are the start of a program and anything more is a page of prose. */
function isHalfTyped(lines: readonly string[]): boolean {
  if (/^(?:def|recipe|scenario|container|exclusive-container|type|before|after)\b/.test(lines[0] ?? '')) return true;
  return lines.length <= 3 && lines.every((line) => /^[a-z\d$+*<[\]{}]/.test(line) && !/\p{L}[.!]$|\w\(/u.test(line));
}

function likeliestFormat(lines: readonly string[]): { name: string; matches: number } | undefined {
  const scored = OTHER_FORMATS.map(({ name, line }) => ({ name, matches: count(lines, [line]) }));
  return scored.filter(({ matches }) => matches > 0).sort((a, b) => b.matches - a.matches)[0];
}

/** The first lines that are neither blank nor comments, without what pasting or a wrong encoding added to them. */
function significantLines(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of (isMisreadUtf16(text) ? text.replace(/[\0\ufffd]/g, '') : text).matchAll(/.+/g)) {
    const code = line.slice(0, SAMPLE.lineLength).replace(MARGIN, '').trimEnd();
    if (code !== '' && !code.startsWith('#') && lines.push(code) === SAMPLE.lines) break;
  }
  return lines;
}

function count(lines: readonly string[], patterns: readonly RegExp[]): number {
  return lines.filter((line) => patterns.some((pattern) => pattern.test(line))).length;
}
