import { diskWorkspace } from '../../src/host/disk-workspace';
import { RealHost } from '../../src/host/mu/real-host';
import { editions, type EditionYear } from '../../src/mu/program/edition';
import { analyze } from '../../src/mu/check/analyze';
import { parse } from '../../src/mu/syntax/parse';
import { type Equipment, Machine } from '../../src/mu/vm/machine';
import { SourceFile } from '../../src/source/source-file';
import { libraryTrees } from '../../src/workspace/mu/library';

const workspace = diskWorkspace();

export function sourcesOf(text: string, year: EditionYear = 2017) {
  const files = [parse(new SourceFile('main.mu', text))];
  return { library: libraryTrees(workspace, year), files, edition: editions[year] };
}

export function checked(text: string, year?: EditionYear) {
  return analyze(sourcesOf(text, year));
}

/** A machine that stands before the first step of `main`. */
export function started(text: string, equipment?: Equipment) {
  const { program } = checked(text);
  const output: string[] = [];
  const streams = { print: (text: string) => output.push(text), printError: (text: string) => output.push(text) };
  const host = new RealHost({ cwd: '.', streams });
  const machine = new Machine(program, host, equipment);
  machine.start(program, { recipe: program.recipeNamed('main') });
  return { machine, printed: () => (host.flush(), output.join('')) };
}
