// Hovers for the words that name nothing in a program: keywords, properties, braces, numbers and the like.
import { keyCodes } from '../../../mu/primitives/keys';
import type { EditionYear } from '../../../mu/program/edition';
import type { Instruction, NamedReagent, Word } from '../../../mu/syntax/tree';
import { atomsOf } from '../../../mu/syntax/walk';
import { touches } from '../../../source/span';
import { code, type Documentation, prose } from '../../documentation';
import { type Cursor, lineAt, reagentAt } from '../cursor';
import { braces, builtInTypes, consoleEvents, keywords, literalKinds, properties, specialMeaning } from '../glossary';
import { describeCode } from './character';
import { commentOn } from './describe';

interface Entry {
  readonly word: Word;
  readonly meaning: string | undefined;
}

/** The word's span is in the cursor's form. */
export function explainWord(cursor: Cursor, year: EditionYear): { word: Word; contents: Documentation } | undefined {
  const { form, offset } = cursor;
  if (form.kind === 'scenario' && touches(form.name, offset)) {
    return { word: form.name, contents: [code('mu', `${form.keyword.text} ${form.name.text}`), ...commentOn(form)] };
  }
  const entry = entriesNear(cursor, year).find(({ word, meaning }) => meaning && touches(word, offset));
  return entry && { word: entry.word, contents: [code('mu', entry.word.text), prose(entry.meaning ?? '')] };
}

function entriesNear(cursor: Cursor, year: EditionYear): Entry[] {
  const { form } = cursor;
  const { statement, host } = lineAt(cursor) ?? {};
  const reagent = reagentAt(cursor);
  const isEvent = host?.operation.text === 'assume-console' && statement?.kind === 'instruction';
  return [
    { word: form.keyword, meaning: keywords.get(form.keyword.text) },
    ...(statement?.kind === 'label' ? [{ word: statement, meaning: braces.get(statement.text) }] : []),
    ...(isEvent ? entriesOfEvent(statement) : []),
    ...(reagent?.kind === 'named' ? entriesOfReagent(reagent) : []),
    ...(reagent?.kind === 'named'
      ? [{ word: reagent.name, meaning: specialMeaning(reagent.name.text, form.kind, year) }]
      : []),
  ];
}

function entriesOfEvent({ operation, ingredients }: Instruction): Entry[] {
  const keys = ingredients.flatMap((key) => {
    const keyCode = key.kind === 'named' ? keyCodes.get(key.name.text) : undefined;
    return key.kind === 'named' && keyCode ? [{ word: key.name, meaning: `The key with code ${keyCode}.` }] : [];
  });
  return [{ word: operation, meaning: consoleEvents.get(operation.text) }, ...keys];
}

function entriesOfReagent({ name, type, properties: written }: NamedReagent): Entry[] {
  const atoms = atomsOf(type);
  const isNumber = /^\d+$/.test(name.text) && atoms.every(({ text }) => text === 'literal');
  return [
    { word: name, meaning: isNumber ? describeCode(Number(name.text)) : undefined },
    ...atoms.map((word) => ({ word, meaning: literalKinds.get(word.text) ?? builtInTypes.get(word.text) })),
    ...written.map(({ key }) => ({ word: key, meaning: properties.get(key.text) })),
  ];
}
