import { useEditor } from '../support/editor';

describe('Compiled Mu in VS Code', () => {
  const editor = useEditor({ copyOf: 'test-fixtures/compiled-mu' });

  it("gives a hover from another file's comment", async () => {
    await editor.open('shapes/main.mu');
    await editor.hoverAt(16, 28, 'How many cells a box covers.');
  });

  it('says plainly that it cannot run', async () => {
    await editor.command('Mu: Run Test at Cursor, or Program');
    await editor.sees('.notification-list-item-message', 'running compiled Mu is not supported');
  });
});
