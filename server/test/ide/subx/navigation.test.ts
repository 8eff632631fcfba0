import assert from 'node:assert/strict';
import { applyEdits, showPlace } from '../../support/fixture';
import { inEntry, open } from './support';

/** Two programs use the library's `emit`, and a third has its own. */
const PROJECT = `
    //- emit.subx
    == code
    emit:
      c3/return
    //- apps/first.subx
    == code
      (em$0it "emit")  # emit
    //- apps/second.subx
    == code
      e8/call emit/disp32
    taken:
    //- other/own.subx
    == code
    emit:
      (emit)`;

function definitions({ service, file, offset }: ReturnType<typeof open>) {
  return service.definition(file, offset).map(showPlace);
}

describe('definition in SubX', () => {
  it('crosses files', () => assert.deepEqual(definitions(open(PROJECT)), ['emit.subx:2:1 emit']));

  it("leads from 'break' to its brace", () => {
    assert.deepEqual(definitions(inEntry('{\n{\n}\neb br$0eak/disp8\n}')), ['main.subx:7:1 }']);
  });

  it('crosses into compiled Mu', () => {
    assert.deepEqual(definitions(open('== code\n(ar$0ea)\n//- box.mu\nfn area {\n}\n')), ['box.mu:1:4 area']);
  });
});

describe('references and rename in SubX', () => {
  it('find each program that uses the label, and no text or namesake', () => {
    const { service, file, offset } = open(PROJECT);
    assert.deepEqual(
      service.references(file, offset).map(({ place, role }) => `${showPlace(place)} ${role}`),
      ['emit.subx:2:1 emit declaration', 'apps/first.subx:2:4 emit read', 'apps/second.subx:2:11 emit read'],
    );
  });

  it("rename a function's 'sig' and calls in compiled Mu too", () => {
    const { service, file, offset, fileNamed } = open(`
      //- 100emit.subx
      == code
      em$0it:
      //- 400.mu
      sig emit
      fn twice {
        emit
      }`);
    const { edits } = service.rename(file, offset, 'print');
    assert.equal(applyEdits(file, edits), '== code\nprint:\n');
    assert.equal(applyEdits(fileNamed('400.mu'), edits), 'sig print\nfn twice {\n  print\n}');
  });

  const refusals = {
    taken: "'taken' is already defined.",
    eax: "'eax' already has a meaning in SubX.",
    'a b': "'a b' cannot be the name of a label.",
    '0x1': "'0x1' looks like a hex number; use a different name",
  };
  for (const [name, refusal] of Object.entries(refusals)) {
    it(`refuse the name '${name}'`, () => {
      const { service, file, offset } = open(PROJECT);
      assert.deepEqual(service.rename(file, offset, name), { refusal });
    });
  }
});
