import assert from 'node:assert/strict';
import { inEntry } from './support';

const CODE = '  {\n    40\n  }\n$end:\ntest-fill:\n  (fi$0ll 0 0)';

describe('the structure of a SubX file', () => {
  const { service, file, offset } = inEntry(CODE);
  const lineOf = (offset: number) => file.positionAt(offset).line + 1;

  it('has each local label under its function', () => {
    assert.deepEqual(
      service.symbols(file).map(({ name, detail, children }) => [name, detail, ...children.map(({ name }) => name)]),
      [
        ['Entry', undefined, '$end'],
        ['test-fill', undefined],
        ['fill', 'buffer: (addr byte), n: int -> end/eax: int'],
        ['Total', 'int'],
      ],
    );
  });

  it('folds segments, labels and blocks', () => {
    const folds = service.folds(file).map(({ span }) => `${lineOf(span.start)}-${lineOf(span.end)}`);
    assert.deepEqual(folds, ['1-11', '12-14', '2-6', '7-8', '10-11', '13-14', '3-4']);
  });

  it('widens a selection from the word to its function', () => {
    const texts = service.selections(file, offset).map(({ start, end }) => file.text.slice(start, end));
    assert.deepEqual(texts.slice(0, 3), ['fill', '(fill 0 0)', 'test-fill:\n  (fill 0 0)']);
  });

  it("can run and debug 'Entry' and each test", () => {
    const runnables = service.runnables(file).map(({ kind, name, actions }) => `${kind} ${name} ${actions}`);
    assert.deepEqual(runnables, ['main Entry run,debug', 'test test-fill run,debug']);
  });

  it('colours a name by what it turns out to be', () => {
    const tokens = service
      .semanticTokens(file)
      .map(({ span, type }) => `${file.text.slice(span.start, span.end)} ${type}`);
    assert.deepEqual(tokens, ['Total variable', 'fill function']);
  });

  it('hints at sizes and addresses, as the settings ask', () => {
    const hints = (inlayHints: object) =>
      inEntry(CODE, { inlayHints })
        .service.inlayHints(file, { start: 0, end: offset })
        .map(({ offset, label }) => `${lineOf(offset)}: ${label}`);
    assert.deepEqual(hints({ subxSizes: true, subxAddresses: true }), [
      '2: 0x09000074, 1 byte',
      '3: 1 byte',
      '4: 1 byte',
      '6: 0x09000075',
      '7: 0x09000075, 21 bytes',
      '8: 21 bytes',
    ]);
    assert.deepEqual(hints({ subxSizes: false, subxAddresses: false }), []);
  });
});
