import assert from 'node:assert/strict';
import { checkProgram } from '../../../src/subx/translate/check-program';
import { refusalToRun, SubxPrograms } from '../../../src/workspace/subx/programs';
import { fixture, ROOT } from '../../support/fixture';

/** The workspace has `files`, each in the code segment if it is SubX. The cursor picks the file to start from. */
function find(files: Record<string, string>, settings = {}) {
  const texts = Object.entries(files).map(
    ([name, text]) => `//- ${name}\n${name.endsWith('.subx') ? '== code\n' : ''}${text}\n`,
  );
  const opened = fixture(texts.join(''), { settings });
  const programs = new SubxPrograms(opened.workspace);
  const program = programs.of(opened.file);
  const names = program.files.map(({ path }) => path.slice(ROOT.length + 1));
  return { ...opened, programs, program, names, errors: checkProgram(program, []).map(({ message }) => message) };
}

const ADDRESSES = '== code 0x09000000\n== data 0x0a000000';

describe("a SubX file's program", () => {
  it('has the files that define what it needs, and what those need, and no others', () => {
    const { names, errors } = find({
      'print.subx': 'print:\n(write)',
      'unused.subx': 'unused:\n(missing)',
      'write.subx': 'write:\nc3',
      'app/draw.subx': 'draw:\n(print)',
      'app/main.subx': '$0main-loop:\n(draw)',
    });
    assert.deepEqual([names, errors], [['print.subx', 'write.subx', 'app/draw.subx', 'app/main.subx'], []]);
  });

  it("takes a neighbour before the parent's file, and looks no higher", () => {
    const { names, errors } = find({
      'far.subx': 'far:',
      'a/near.subx': 'near:',
      'a/b/near.subx': 'near:',
      'a/b/main.subx': '$0(near)\n(far)',
    });
    assert.deepEqual([names, errors], [['a/b/main.subx', 'a/b/near.subx'], ["missing reference to global 'far'"]]);
  });

  it('takes a library before another program', () => {
    const { names } = find({ 'a.subx': 'Entry:\nhelper:', 'b.subx': 'helper:', 'c.subx': '$0(helper)' });
    assert.deepEqual(names, ['b.subx', 'c.subx']);
  });

  it("keeps its own 'Entry' last, and takes the file that gives the segments their addresses", () => {
    const { names, errors, program, file } = find({
      '100try.subx': 'Entry:\nhelper:\nc3',
      'app.subx': '$0Entry:\n(helper)',
      'start.subx': ADDRESSES,
    });
    assert.deepEqual([names, errors], [['100try.subx', 'start.subx', 'app.subx'], []]);
    assert.equal(program.entry.place.file, file);
  });

  it("takes a file with a test when it needs 'run-tests'", () => {
    assert.deepEqual(find({ 'a.subx': '$0(run-tests)', 'b.subx': 'test-it:\nc3' }).errors, []);
  });

  it('reports a library that defines one of its labels again', () => {
    const { errors } = find({ 'a.subx': 'helper:\ntwice:', 'b.subx': '$0twice:\n(helper)' });
    assert.deepEqual(errors, ["duplicate label 'twice'"]);
  });

  it("takes a 'fn' for a label, but not a 'sig', and then cannot be run", () => {
    const { program, errors } = find({ 'a.subx': '$0(area)\n(promised)', 'b.mu': 'fn area {\n}\nsig promised' });
    assert.deepEqual(errors, ["missing reference to global 'promised'"]);
    assert.equal(refusalToRun(program), 'this program calls into b.mu, and running compiled Mu is not supported');
  });

  it("finds a runtime's 'main' in a folder below", () => {
    assert.deepEqual(find({ 'runtime.subx': '$0(main)', 'apps/hello.mu': 'fn main {\n}' }).errors, []);
  });

  it('is exactly what the setting lists', () => {
    const files = { 'a.subx': '$0(helper)', 'b.subx': 'helper:', 'lib/deep/c.subx': 'helper:' };
    const { names } = find(files, { programs: [['lib/deep/c.subx', 'a.subx']] });
    assert.deepEqual(names, ['lib/deep/c.subx', 'a.subx']);
  });

  it('stays the same through a change elsewhere, and follows a label to another file', () => {
    const { workspace, files, file, programs, program } = find({ 'a.subx': '$0(helper)', 'b.subx': 'helper:' });
    files.set(`${ROOT}/c.subx`, '== code\nhelper:\n');
    workspace.refresh();
    assert.equal(programs.of(file), program);
    workspace.open({ path: `${ROOT}/b.subx`, text: '== code\nrenamed:\n' });
    assert.equal(programs.of(file).files[1].path, `${ROOT}/c.subx`);
  });
});
