import assert from 'node:assert/strict';
import type { SourceFile } from '../../../src/source/source-file';
import { applyEdits, ROOT, showPlace } from '../../support/fixture';
import { inMain, open, withPets } from './support';

type Opened = ReturnType<typeof open>;

const errorsOf = ({ services }: Opened, file: SourceFile) =>
  services
    .diagnostics(file)
    .filter(({ severity }) => severity === 'error')
    .map(({ place }) => showPlace(place));

describe('Mu: diagnostics', () => {
  const MAIN = 'def main [\n  greet\n]\n';

  it("are the whole program's, and follow unsaved text", () => {
    const opened = open(`//- 1.mu\ndef greet [\n]\n//- 2.mu\n${MAIN}`);
    const { workspace, file } = opened;
    assert.deepEqual(errorsOf(opened, file), []);
    workspace.open({ path: file.path, text: 'def wave [\n]\n' });
    assert.deepEqual(errorsOf(opened, workspace.openFiles[0]), ['2.mu:2:3 greet']);
    workspace.close(file.path);
    assert.deepEqual(errorsOf(opened, opened.fileNamed('1.mu')), []);
  });

  it('follow files that are made and deleted on disk', () => {
    const opened = open(MAIN, { name: '2.mu' });
    const { workspace, files, file } = opened;
    assert.deepEqual(errorsOf(opened, file), ['2.mu:2:3 greet']);
    files.set(`${ROOT}/1.mu`, 'def greet [\n]\n');
    workspace.refresh();
    assert.deepEqual(errorsOf(opened, file), []);
    files.delete(`${ROOT}/1.mu`);
    workspace.refresh();
    assert.deepEqual(errorsOf(opened, file), ['2.mu:2:3 greet']);
  });

  it('keep apart programs that are open together', () => {
    const opened = open('//- a.mu\ndef main [\n]\n//- b.mu\ndef main [\n]\n//- app/1.mu\ndef main [\n]\n');
    for (const name of ['a.mu', 'b.mu', 'app/1.mu']) opened.workspace.open(opened.fileNamed(name));
    for (const file of opened.workspace.openFiles) assert.deepEqual(errorsOf(opened, file), []);
  });

  it('are the same array while only another program changes', () => {
    const { service, workspace, file } = open(MAIN);
    workspace.open(file);
    const before = service.diagnostics(file);
    workspace.open({ path: 'untitled:Untitled-1', text: MAIN, languageId: 'mu' });
    assert.equal(service.diagnostics(workspace.openFiles[1]).length, 1);
    assert.equal(service.diagnostics(file), before);
  });

  it('leave out a warning that is turned off', () => {
    const unread = 'def main [\n  local-scope\n  n:num <- add 1, 2\n]\n';
    const { services, file } = open(unread);
    const [warning] = services.diagnostics(file);
    assert.deepEqual([warning.severity, showPlace(warning.place)], ['warning', 'main.mu:3:3 n']);
    const quiet = open(unread, { settings: { disabledWarnings: [warning.code] } });
    assert.deepEqual(quiet.services.diagnostics(quiet.file), []);
  });
});

describe('Mu: quick fixes', () => {
  /** The lines that the first fix of the first error or warning at the cursor's line adds. No error may be left. */
  function fixed(opened: Opened) {
    const { services, workspace, file, offset } = opened;
    const lineOf = (at: number) => file.positionAt(at).line;
    const onLine = services
      .diagnostics(file)
      .filter(({ place }) => place.file === file && lineOf(place.start) === lineOf(offset));
    const diagnostic = onLine.find(({ severity }) => severity === 'error') ?? onLine[0];
    const text = applyEdits(file, diagnostic?.fixes?.[0].edits ?? assert.fail(`no fix for ${diagnostic?.message}`));
    workspace.open({ path: file.path, text });
    assert.deepEqual(errorsOf(opened, workspace.openFiles[0]), []);
    const old = file.text.split('\n');
    return text.split('\n').flatMap((line) => (old.includes(line) ? [] : line.trim()));
  }

  for (const [body, expected] of [
    ['tom:bool <- new pet:type$0', 'tom:&:pet <- new pet:type'],
    ['name:num <- get *rex, age:offset\nn:bool <- get *rex, name:offset$0', 'n:text <- get *rex, name:offset'],
    ['t:text <- new [a]\nc:text <- index *t, 0$0', 'c:char <- index *t, 0'],
    ['count <- get rex, age:offset$0', 'count <- get *rex, age:offset'],
    ['tom <- adopt [Tom]$0', 'tom:&:pet <- adopt [Tom]'],
    ['adpot [Tom]$0', 'adopt [Tom]'],
    ['$print cuont$0', '$print count'],
    ['count <- get *rex, aeg:offset$0', 'count <- get *rex, age:offset'],
    ['m:meal <- merge 0, 1\ncount, _ <- maybe-convert m, gram:variant$0', 'count, _ <- maybe-convert m, grams:variant'],
    ['tom:&:pte <- copy 0$0', 'tom:&:pet <- copy 0'],
    ['jump +dnoe$0\n+done', 'jump +done'],
  ]) {
    it(`repair ${JSON.stringify(body)}`, () => assert.deepEqual(fixed(inMain(body)), [expected]));
  }

  it('add what a recipe lacks', () => {
    assert.deepEqual(fixed(open('def main$0 [\n  n:num <- copy 1\n  $print n\n]\n')), ['local-scope']);
    assert.deepEqual(fixed(open('def f n:num [\n  local-scope\n  $print n$0\n]\n')), ['load-ingredients']);
    const modifies = 'def age p:&:pet [\n  local-scope\n  load-inputs\n  *p <- put *p, age:offset, 2$0\n]\n';
    assert.deepEqual(fixed(withPets(modifies)), ['def age p:&:pet -> p:&:pet [']);
  });
});

describe("Mu: a program's edition", () => {
  const summary = ({ service, file }: Opened) => service.program(file);

  it('is 2017 when nothing tells', () =>
    assert.deepEqual(summary(withPets('$0')), {
      language: 'Mu 2017',
      reason: 'the default edition',
      paths: [`${ROOT}/001-pets.mu`, `${ROOT}/002-main.mu`],
      edition: 2017,
    }));

  const SHARED = 'def main [\n  local-scope\n  p:address:shared:number <- new number:type\n  $print *p\n]\n';

  it('is told from its text', () => {
    const opened = open(SHARED);
    assert.equal(summary(opened).language, 'Mu 2016');
    assert.deepEqual(errorsOf(opened, opened.file), []);
  });

  it('is told from a library in its folder or the one above', () => {
    const library = '//- 061text.mu\ndef f -> t:text [\n  local-scope\n  t <- copy null\n  return t\n]\n';
    assert.equal(summary(open(`${library}//- tool.mu\n$0`)).edition, 2018);
    assert.equal(summary(open(`${library}//- app/001.mu\n$0`)).edition, 2018);
  });

  it('follows the setting as it changes', () => {
    const opened = open(SHARED, { settings: { edition: '2017' } });
    assert.deepEqual([summary(opened).edition, summary(opened).reason], [2017, "set by 'mu.edition'"]);
    assert.equal(errorsOf(opened, opened.file).length, 1);
    opened.workspace.configure(open('').workspace.configuration);
    assert.deepEqual(errorsOf(opened, opened.file), []);
  });
});
