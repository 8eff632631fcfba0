import assert from 'node:assert/strict';
import type { Calls } from '../../../src/ide/features';
import { showPlace } from '../../support/fixture';
import { inMain, open, withPets } from './support';

type Opened = ReturnType<typeof open>;
const definitions = ({ service, file, offset }: Opened) => service.definition(file, offset).map(showPlace);
const references = ({ service, file, offset }: Opened) =>
  service.references(file, offset).map(({ place, role }) => `${showPlace(place)} ${role}`);

describe('Mu: definition', () => {
  for (const [body, ...expected] of [
    ['$print cou$0nt', '002-main.mu:4:3 count'],
    ['count <- get *re$0x, age:offset', '002-main.mu:3:3 rex'],
    ['feed$0 rex, 1', '001-pets.mu:23:5 feed'],
    ['feed$0 rex, [Yum], 1', '001-pets.mu:29:5 feed'],
    ['start-running ado$0pt, [Tom]', '001-pets.mu:16:5 adopt'],
    ['rex <- new $0pet:type', '001-pets.mu:2:11 pet'],
    ['l:&:list:pet <- new {(list p$0et): type}', '001-pets.mu:2:11 pet'],
    ['all:pets$0 <- copy 0', '001-pets.mu:14:6 pets'],
    ['*rex <- put *rex, age$0:offset, 2', '001-pets.mu:3:3 age'],
    ['jump +do$0ne\n+done', '002-main.mu:6:3 +done'],
    ['{\n  {\n  }\n  bre$0ak-if count\n}', '002-main.mu:9:3 }'],
    ['{\n  lo$0op\n}', '002-main.mu:5:3 {'],
    ['count <- ad$0d 1, 2'],
  ]) {
    it(`at ${JSON.stringify(body)}`, () => assert.deepEqual(definitions(inMain(body)), expected));
  }

  it('leads into the library, where every feature goes on working', () => {
    const { service, file, offset } = inMain('all:pets <- pu$0sh *rex, 0');
    const [place] = service.definition(file, offset);
    assert.match(showPlace(place), /^library\/064list\.mu:\d+:5 push$/);
    const list = place.file.text.indexOf('list:', place.start);
    assert.match(showPlace(service.definition(place.file, list)[0]), /^library\/064list\.mu:\d+:11 list$/);
  });

  it("leads from a fragment to its recipe's variable", () =>
    assert.deepEqual(definitions(withPets('after <adopted> [\n  $print result$0\n]')), ['001-pets.mu:16:24 result']));

  it('leads from a waypoint to its fragments, and back', () => {
    const text = 'def f [\n  <he$0re>\n]\nbefore <here> [\n]\nafter <here> [\n]\n';
    assert.deepEqual(definitions(open(text)), ['main.mu:4:8 <here>', 'main.mu:6:7 <here>']);
    const { service, file } = open(text);
    const fragment = file.text.lastIndexOf('here');
    assert.deepEqual(service.definition(file, fragment).map(showPlace), ['main.mu:2:3 <here>']);
    assert.equal(service.implementations(file, fragment).length, 2);
  });

  it('leads to a variable of the surrounding space', () =>
    assert.deepEqual(
      definitions(
        open(`
          def make -> default-space:space [
            default-space <- new location:type, 9
            total:num <- copy 0
          ]
          def bump outer:space/names:make [
            local-scope
            load-inputs
            0:space/names:make <- copy outer
            $print to$0tal:num/space:1
          ]`),
      ),
      ['main.mu:3:3 total'],
    ));

  it("finds the containers of a variable's type", () => {
    const { service, file, offset } = inMain('two$0:&:pair:pet <- copy 0');
    assert.deepEqual(service.typeDefinition(file, offset).map(showPlace), [
      '001-pets.mu:10:11 pair',
      '001-pets.mu:2:11 pet',
    ]);
  });
});

describe('Mu: references', () => {
  it('tell reads from writes', () =>
    assert.deepEqual(references(inMain('count$0 <- add count, 1')), [
      '002-main.mu:4:3 count declaration',
      '002-main.mu:5:3 count write',
      '002-main.mu:5:16 count read',
    ]));

  it('are of one overload, across files', () =>
    assert.deepEqual(references(inMain('feed$0 rex, 1\nfeed rex, [Yum], 1')), [
      '001-pets.mu:23:5 feed declaration',
      '001-pets.mu:32:12 feed read',
      '002-main.mu:5:3 feed read',
    ]));

  it('asked in the library, include the open programs', () => {
    const { service, workspace, file, offset } = inMain('shout:text <- tri$0m [ a ]');
    workspace.open({ path: file.path, text: file.text });
    const [{ file: library, start }] = service.definition(file, offset);
    const found = service.references(library, start).map(({ place }) => showPlace(place));
    assert.ok(found.includes('002-main.mu:5:17 trim'), found.join());
    assert.ok(service.incomingCalls(library, start).some(({ other }) => other.name === 'main'));
  });
});

describe('Mu: call hierarchy', () => {
  const show = (calls: readonly Calls[]) =>
    calls.map(({ other, sites }) => `${showPlace(other.place)} ×${sites.length}`);

  it('lists the callers of an overload, scenarios and fragments among them', () => {
    const { service, file, offset } = withPets(`
      scenario eats [
        feed$0 0, 1
        feed 0, 2
      ]
      after <adopted> [
        feed result, 1
      ]`);
    const [{ place }] = service.callables(file, offset);
    assert.deepEqual(show(service.incomingCalls(place.file, place.start)), [
      '001-pets.mu:29:5 feed ×1',
      '002-main.mu:1:10 eats ×2',
      '002-main.mu:5:7 <adopted> ×1',
    ]);
  });

  it('leads through a waypoint to its fragments, and back', () => {
    const { service, file, offset } = open('def g [\n]\ndef f$0 [\n  g\n  <w>\n]\nafter <w> [\n  g\n]');
    const calls = service.outgoingCalls(file, offset);
    assert.deepEqual(show(calls), ['main.mu:1:5 g ×1', 'main.mu:7:7 <w> ×1']);
    assert.deepEqual(show(service.incomingCalls(file, calls[1].other.place.start)), ['main.mu:3:5 f ×1']);
  });
});
