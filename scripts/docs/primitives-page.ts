import type { Primitive } from '../../server/src/mu/primitives/primitive';
import { topics } from '../../server/src/mu/primitives/table';
import { codeBlock, inlineCode } from '../../server/src/source/markdown';
import { linkTo, listOf, table } from './markdown';

const INTRODUCTION = `Primitives are the recipes that are built into Mu. Those written in Mu are in the
[library](library.md). In a usage line, \`...\` stands for more of the same. A primitive is in every
[edition](editions.md) unless its entry says otherwise.`;

export function primitivesPage(): string[] {
  const documented = topics
    .map(({ title, primitives }) => ({ title, primitives: primitives.filter(({ internal }) => !internal) }))
    .filter(({ primitives }) => primitives.length > 0);
  const index = documented.map(({ title, primitives }) => [
    linkTo(title),
    primitives.map(({ name }) => inlineCode(name)).join(' '),
  ]);
  return [
    '# Primitives',
    INTRODUCTION,
    table(['Topic', 'Primitives'], index),
    ...documented.flatMap(({ title, primitives }) => [`## ${title}`, ...primitives.flatMap(entry)]),
  ];
}

function entry({ name, usage, doc, synonyms, editions, example }: Primitive): string[] {
  const sentences = [
    doc,
    ...(synonyms ? [`Also called ${listOf(synonyms.map(inlineCode))}.`] : []),
    ...(editions ? [`Only in ${listOf(editions)}.`] : []),
  ];
  return [
    `### ${inlineCode(name)}`,
    inlineCode(usage),
    sentences.join(' '),
    ...(example ? [codeBlock(example, 'mu')] : []),
  ];
}
