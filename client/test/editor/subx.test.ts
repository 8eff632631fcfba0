import { useEditor } from '../support/editor';

describe('SubX in VS Code', () => {
  const editor = useEditor({
    copyOf: 'examples/subx',
    files: {
      'slip.subx': `
        == code
        Entry:
          bb/copy-to-ebx 0x2a/imm32
          e9/jump Entyr/disp32
        == data`,
    },
  });

  it('underlines an unknown label, and suggests the one meant', async () => {
    await editor.open('slip.subx');
    await editor.sees('.squiggly-error');
    await editor.hoverAt(4, 13, "did you mean 'Entry'");
    await editor.page.keyboard.press('Escape');
  });

  it("gives an instruction's bytes and Intel form in a hover", async () => {
    await editor.hoverAt(3, 4, /mov ebx, 0x2a/);
    await editor.screenshot('subx-hover');
    await editor.page.keyboard.press('Escape');
  });

  it('runs a test from its lens', async () => {
    await editor.open('lesson4-heap.subx');
    await editor.goTo(74);
    await editor.clickLens('test-reverse:', 'Run');
    await editor.sees('.codicon-testing-passed-icon');
  });
});
