import assert from 'node:assert/strict';
import type { LanguageService } from '../../../src/ide/language-service';
import { toMarkdown } from '../../../src/ide/render-documentation';
import { parse } from '../../../src/mu/syntax/parse';
import type { Reagent, Statement, Word } from '../../../src/mu/syntax/tree';
import { atomsOf, blockOf, placeIn } from '../../../src/mu/syntax/walk';
import type { SourceFile } from '../../../src/source/source-file';
import type { Place, Span } from '../../../src/source/span';

type Service = Required<LanguageService>;

/** Each word of a correct file that names something: operations, variables, types, fields and labels. */
export function namesIn(file: SourceFile): Place[] {
  const tree = parse(file);
  return tree.items.flatMap((item) => {
    const { form } = item;
    if (form.keyword.text === 'pending-scenario') return [];
    const declared =
      form.kind === 'container' ? form.elements : form.kind === 'recipe' ? [...form.ingredients, ...form.products] : [];
    return [form.name, ...declared.flatMap(wordsOfReagent), ...(blockOf(form)?.statements ?? []).flatMap(wordsOf)]
      .filter(({ text }) => !/^$|^->$|^[-+]?\.?\d/.test(text))
      .map((word) => placeIn(tree, item, word));
  });
}

function wordsOf(statement: Statement): Word[] {
  if (statement.kind === 'label') return [statement];
  return [statement.operation, ...[...statement.products, ...statement.ingredients].flatMap(wordsOfReagent)];
}

function wordsOfReagent(reagent: Reagent): Word[] {
  if (reagent.kind === 'text') return reagent.body?.statements.flatMap(wordsOf) ?? [];
  return [...(reagent.nameTree ? atomsOf(reagent.nameTree) : [reagent.name]), ...atomsOf(reagent.type)];
}

/** Asks for everything that depends on a cursor, and checks what must hold of any answer. */
export function askAt(service: Service, file: SourceFile, offset: number) {
  const hover = service.hover(file, offset);
  if (hover) assertHolds(hover.span, offset);
  toMarkdown(hover?.contents ?? []);

  const completions = service.completions(file, offset);
  if (completions) assertHolds(completions.span, offset);
  assert.doesNotMatch(file.text.slice(completions?.span.start ?? offset, offset), /[\r\n]/);
  completions?.items[0]?.documentation?.();

  const help = service.signatureHelp(file, offset);
  assert.ok(!help || help.signatures[help.activeSignature].parameters.every(({ start }) => start > 0));

  const places = [service.definition, service.typeDefinition, service.implementations].flatMap((ask) =>
    ask(file, offset),
  );
  for (const place of [...places, ...service.references(file, offset).map((each) => each.place)]) assertInside(place);
  for (const { place } of service.callables(file, offset)) service.outgoingCalls(place.file, place.start);
  service.incomingCalls(file, offset);
  service.selections(file, offset);
}

/** Asks for everything about a whole file. */
export function askAbout(service: Service, file: SourceFile) {
  for (const { span } of service.semanticTokens(file)) {
    assertInside({ ...span, file });
    assert.doesNotMatch(file.text.slice(span.start, span.end), /[\r\n]/);
  }
  service.inlayHints(file, { start: 0, end: file.text.length });
  for (const ask of [service.symbols, service.folds, service.runnables, service.format, service.program]) ask(file);
}

function assertHolds({ start, end }: Span, offset: number) {
  assert.ok(start <= offset && offset <= end, `${start}..${end} does not hold ${offset}`);
}

function assertInside({ file, start, end }: Place) {
  assert.ok(0 <= start && start <= end && end <= file.text.length, `${start}..${end} is outside ${file.path}`);
}
