import type { SourceFile } from '../../source/source-file';
import type { EditionYear } from '../program/edition';

/** What a file shows of its edition. */
interface Signs {
  readonly shared: boolean;
  readonly interiorAddresses: boolean;
  readonly literalWords: boolean;
  readonly abandons: boolean;
  /** It has something that came after the 2016 edition. */
  readonly modern: boolean;
  /** It has `num`, `&` and their like, which came long after `shared` went. `def` and `put` came before. */
  readonly abbreviations: boolean;
  /** It has something that 2018 refuses. */
  readonly zeroAddresses: boolean;
}

const PROSE = /#.*|\[[^\n[\]]*\]/g;
const signsOfFiles = new WeakMap<SourceFile, Signs>();

/** What the program's own text tells; else what the library beside it does; else 2017. */
export function detectEdition(files: readonly SourceFile[], neighbours: readonly SourceFile[] = []): EditionYear {
  const library = neighbours.filter(({ path }) => /(?:^|[\\/])0[5-9]\d\w+\.mu$/.test(path));
  return editionShown(files.map(signsOf)) ?? editionShown(library.map(signsOf)) ?? 2017;
}

/** Signs that contradict each other leave a program in 2017, where the stray construct gets its own message. */
function editionShown(signs: readonly Signs[]): EditionYear | undefined {
  const has = (sign: keyof Signs): boolean => signs.some((each) => each[sign]);
  if (has('shared') && !has('abbreviations')) return 2016;
  if (has('interiorAddresses') && !has('modern')) return 2015;
  if (has('zeroAddresses') && has('modern')) return 2017;
  if (has('literalWords')) return 2018;
  if (has('abandons')) return has('modern') ? 2018 : 2015;
  return undefined;
}

function signsOf(file: SourceFile): Signs {
  const known = signsOfFiles.get(file);
  if (known) return known;
  const code = file.text.replace(PROSE, '');
  const isVariable = (word: string): boolean => new RegExp(`[\\s,]${word}:`).test(code);
  const words = [...code.matchAll(/[ \t,](null|true|false)(?=[\s,/]|$)(?<=^[ \t]*[a-z$*{_\d].*)/gm)].map(
    (match) => match[1],
  );
  const abbreviations = /:(?:&|@|num|bool|char)(?![\w-])/.test(code);
  const signs: Signs = {
    shared: /address[: ]shared[: ]/.test(code),
    interiorAddresses: /<-[ \t]+(?:get|index)-address[ \t]/.test(code),
    literalWords: /<-[ \t]+deaddress[ \t]/.test(code) || [...new Set(words)].some((word) => !isVariable(word)),
    abandons: /^[ \t]+abandon[ \t]/m.test(code) && !/^(?:def|recipe)!? abandon /m.test(code),
    abbreviations,
    modern: abbreviations || /^def!? |<-[ \t]+put(?:-index)?[ \t]/m.test(code),
    zeroAddresses: /:(?:&:\S+|text) <- copy 0(?![\d.]|\S*\/unsafe)/.test(code),
  };
  signsOfFiles.set(file, signs);
  return signs;
}
