import { similarNames } from '../../source/suggest';
import type { ProgramSymbol } from '../../subx/translate/source-map';
import { WrongCall } from '../failure';

export function testNamed(name: string, tests: readonly ProgramSymbol[]): ProgramSymbol {
  const test = tests.find((each) => each.name === name);
  if (test) return test;
  const names = tests.map((each) => each.name);
  const near = similarNames(name, names).at(0);
  throw new WrongCall(`no test is named '${name}'${near ? `; did you mean '${near}'?` : ''}`);
}
