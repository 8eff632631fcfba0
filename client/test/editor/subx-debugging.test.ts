import { useEditor } from '../support/editor';

const ROW = '.debug-variables .monaco-list-row';

describe('Debugging SubX in VS Code', () => {
  const editor = useEditor({ copyOf: 'examples/subx' });

  it('stops at a breakpoint with registers, and frames named by function', async () => {
    await editor.open('lesson4-heap.subx');
    await editor.goTo(66);
    await editor.command('Debug: Toggle Breakpoint');
    await editor.goTo(12);
    await editor.page.keyboard.press('F5');
    await editor.sees('.debug-top-stack-frame-line');
    await editor.expand(/^Registers/);
    await editor.sees('.debug-call-stack .monaco-list-row', /^reverse.*lesson4-heap\.subx/);
    await editor.sees(ROW, /ecx.*0x40000010 \(heap\)/);
  });

  it('follows an address from a register', async () => {
    await editor.expand(/^ecx/);
    await editor.sees(ROW, /\+4.*0x40000008 \(heap\)/);
  });

  it('evaluates the whole operand under the mouse', async () => {
    await editor.goTo(66, 14);
    await editor.command('Debug: Show Hover');
    await editor.sees('.debug-hover-widget', '0x40000008 (heap)');
    await editor.screenshot('subx-stop');
    await editor.page.keyboard.press('Escape');
  });

  it('steps by instruction in the disassembly', async () => {
    await (await editor.sees('.debug-call-stack .monaco-list-row', /^reverse/)).click({ button: 'right' });
    await editor.retry(async () => {
      await editor.page.getByRole('menuitem', { name: 'Open Disassembly View' }).click({ timeout: 2000 });
      await editor.page.locator('.disassembly-view').waitFor({ timeout: 2000 });
    });
    await editor.sees('.disassembly-view', 'xchg [ecx+0x4], eax');
    await editor.page.keyboard.press('F10');
    await editor.sees(ROW, /eax.*0x40000008 \(heap\)/);
    await editor.screenshot('subx-disassembly');
  });
});
