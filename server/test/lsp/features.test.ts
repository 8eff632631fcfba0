import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import { closeAll, Editing } from './support';

const files = {
  '002main.mu': `
    def main [
      local-scope
      rex:&:pet <- adopt [🐕 Rex], 3
      age:num <- get *rex, age:offset
      <adopted>
      $print age
    ]`,
  '001pets.mu': `
    container pet [
      age:num
      name:text
    ]
    # A pet of that name.
    def adopt name:text, age:num -> result:&:pet [
      local-scope
      load-inputs
      result <- new pet:type
      *result <- merge age, name
    ]
    after <adopted> [
      age <- add age, 1
    ]`,
};

describe('The language server, on a Mu program', () => {
  let e: Editing;
  before(async () => (e = await Editing.start(files)));
  after(closeAll);
  const at = (method: string, text: string, params = {}) => e.askAt(method, '002main.mu', text, params);

  it('publishes an error with its fix, and clears it, counting columns in UTF-16', async () => {
    e.replace('002main.mu', ['], 3', '], thre']);
    await e.expectProblems('002main.mu', '002main.mu:3:32 thre');
    e.replace('002main.mu', ['thre', '3'], ['$print age', '$print aeg']);
    const diagnostics = await e.expectProblems('002main.mu', '002main.mu:6:10 aeg');
    const [action] = await e.ask('codeAction', '002main.mu', { range: diagnostics[0].range, context: { diagnostics } });
    assert.match(e.edited('002main.mu', action.edit.changes[e.uri('002main.mu')]), /\$print age/);
    e.replace('002main.mu', ['aeg', 'age']);
    await e.expectProblems('002main.mu');
  });

  it('shows an error in a file that is not open', async () => {
    e.replace('002main.mu', ['age:num <- get', 'years:num <- get'], ['$print age', '$print years']);
    await e.expectProblems('001pets.mu', '001pets.mu:13:14 age');
    e.replace('002main.mu', ['years:num', 'age:num'], ['$print years', '$print age']);
    await e.expectProblems('001pets.mu');
  });

  it('hovers, and leads to definitions and references', async () => {
    assert.match((await at('hover', 'ad$0opt')).contents.value, /def adopt name:text, age:num.*A pet of that name/s);
    assert.deepEqual(
      (await at('definition', 'a$0ge:offset')).map((each) => e.show(each)),
      ['001pets.mu:2:3 age'],
    );
    assert.deepEqual(
      (await at('typeDefinition', '*r$0ex')).map((each) => e.show(each)),
      ['001pets.mu:1:11 pet'],
    );
    assert.deepEqual(
      (await at('implementation', '<ado$0pted>')).map((each) => e.show(each)),
      ['001pets.mu:12:7 <adopted>'],
    );
    const references = await at('references', '$print a$0ge', { context: { includeDeclaration: true } });
    assert.deepEqual(
      references.map((each) => e.show(each).split(' ')[0]),
      ['001pets.mu:13:3', '001pets.mu:13:14', '002main.mu:4:3', '002main.mu:6:10'],
    );
    assert.equal((await at('documentHighlight', '*r$0ex')).length, 2);
  });

  it('renames across files, and refuses a clash', async () => {
    const { changes } = await at('rename', 'ad$0opt', { newName: 'welcome' });
    assert.match(e.edited('001pets.mu', changes[e.uri('001pets.mu')]), /def welcome name/);
    assert.match(e.edited('002main.mu', changes[e.uri('002main.mu')]), /<- welcome \[/);
    await assert.rejects(at('rename', '*r$0ex', { newName: 'age' }), /'age'/);
  });

  it('completes, and helps with a signature', async () => {
    const { items } = await at('completion', '*rex, $0age:offset');
    assert.deepEqual(
      items.map(({ label }) => label),
      ['age', 'name'],
    );
    const { signatures, activeParameter } = await at('signatureHelp', '], $03');
    assert.deepEqual([signatures[0].label, activeParameter], ['adopt name:text, age:num -> result:&:pet', 1]);
  });

  it('gives the structure of a file', async () => {
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    assert.deepEqual(
      (await e.ask('documentSymbol', '001pets.mu')).map(({ name }) => name),
      ['pet', 'adopt', '<adopted>'],
    );
    assert.equal(e.show((await e.request('workspace/symbol', { query: 'adopt' }))[0].location), '001pets.mu:6:5 adopt');
    assert.equal((await e.ask('foldingRange', '001pets.mu')).length, 3);
    assert.ok((await e.ask('inlayHint', '002main.mu', { range })).some(({ label }) => label === 'age:'));
    assert.equal((await e.ask('semanticTokens/full', '002main.mu')).data.length % 5, 0);
    const edits = await e.ask('formatting', '002main.mu', { options: { tabSize: 2, insertSpaces: true } });
    assert.match(e.edited('002main.mu', edits), /\]\n$/);
    const [item] = await at('prepareCallHierarchy', 'ad$0opt');
    assert.deepEqual(
      (await e.request('callHierarchy/incomingCalls', { item })).map(({ from }) => from.name),
      ['main'],
    );
  });

  it('serves a document that has no file, and leads into the library', async () => {
    e.open('untitled:one', 'def main [\n  local-scope\n  t:text <- trim [ a ]\n  t <- copy 1\n]\n', 'mu');
    await e.expectProblems('untitled:one', 'untitled:one:4:3 t');
    const [definition] = await e.askAt('definition', 'untitled:one', 'tr$0im');
    assert.match(e.show(definition), /^library\/061text\.mu:\d+:5 trim$/);
  });

  it('follows a file that is renamed out of the program, and back', async () => {
    const changed = (from: string, to: string) => {
      renameSync(e.path(from), e.path(to));
      const changes = [
        { uri: e.uri(from), type: 3 },
        { uri: e.uri(to), type: 1 },
      ];
      return e.client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    };
    await changed('001pets.mu', 'pets.mu');
    await e.expectProblems('002main.mu', '002main.mu:3:9 pet', '002main.mu:3:16 adopt');
    await changed('pets.mu', '003pets.mu');
    await e.expectProblems('002main.mu');
  });
});

describe('The language server, on text that is not to be trusted', () => {
  after(closeAll);

  it('keeps a comment as text in a hover, and runs nothing of a file that it is asked about', async () => {
    const e = await Editing.start({
      'main.mu': `
        # [click](command:evil) <img src=x> \`\`\` \${1}
        def main [
          $system [echo ran > ran.txt]
          dump 0/real, [ran.txt], [ran]
        ]`,
    });
    const { value } = (await e.askAt('hover', 'main.mu', 'ma$0in')).contents;
    assert.doesNotMatch(value, /(?<!\\)\[click\]\(|(?<!\\)<img/);
    assert.match(value, /click/);
    for (const method of ['hover', 'completion', 'definition']) await e.askAt(method, 'main.mu', '$sys$0tem');
    await e.ask('codeLens', 'main.mu');
    assert.deepEqual([existsSync(e.path('ran.txt')), existsSync('ran.txt'), e.workers()], [false, false, []]);
  });
});
