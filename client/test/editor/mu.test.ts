import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { useEditor } from '../support/editor';

const ODD_NAME = "it's`id>pwned`$(id>pwned).mu";
const VARIABLE = '.debug-variables .monaco-list-row';

describe('Mu in VS Code', () => {
  const editor = useEditor({
    files: {
      'slip.mu': `
        def main [
          1:bool <- new num:type
        ]`,
      'shop.mu': `
        # The price of a basket.
        def price count:num -> total:num [
          local-scope
          load-inputs
          total <- multiply count, 3
          {
            bulk?:bool <- greater-than count, 100
            break-unless bulk?
            total <- divide total, 2
          }
        ]

        scenario two-cost-six [
          1:num/raw <- price 2
          memory-should-contain [
            1 <- 6
          ]
        ]

        scenario three-cost-ten [
          1:num/raw <- price 3
          memory-should-contain [
            1 <- 10
          ]
        ]`,
      'share.mu': `
        def main [
          local-scope
          spare:&:point <- new point:type
          mine:&:num <- new num:type
          yours:&:num <- copy mine
          spare <- copy 0
          $print [shared ], *yours, 10/newline
        ]`,
      [ODD_NAME]: 'def main [\n  $print [ran as itself]\n]\n',
      'sums.scenarios': `
        :(scenario adds)
        def main [
          1:num <- add 2, 2
        ]
        +mem: storing 4 in location 1`,
    },
  });

  it('underlines an error, and says what it is', async () => {
    await editor.open('slip.mu');
    await editor.sees('.squiggly-error');
    await editor.hoverAt(2, 4, "product of 'new' has incorrect type");
    await editor.screenshot('mu-error');
  });

  it('mends it with a quick fix', async () => {
    await editor.page.keyboard.press('Escape');
    await editor.retry(async () => {
      await editor.goTo(2, 4);
      await editor.command('Quick Fix...');
      await editor.page.locator('.action-widget', { hasText: "Make '1' a '&:num'" }).waitFor({ timeout: 3000 });
    });
    await editor.page.keyboard.press('Enter');
    await editor.line('1:&:num <- new').waitFor();
    await editor.page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it("gives a variable's type in a hover", async () => {
    await editor.open('shop.mu');
    await editor.hoverAt(5, 22, 'count:num');
    await editor.page.keyboard.press('Escape');
  });

  it('renames a recipe at its calls too', async () => {
    await editor.goTo(2, 6);
    await editor.command('Rename Symbol');
    await editor.page.locator('.rename-box input').fill('cost');
    await editor.page.keyboard.press('Enter');
    await editor.line('<- cost').waitFor();
  });

  it('runs a scenario from its lens, on the unsaved text, and shows that it passed', async () => {
    await editor.clickLens('two-cost-six', 'Run');
    await editor.sees('.codicon-testing-passed-icon');
  });

  it('shows a failure on its line, with expected beside actual', async () => {
    await editor.clickLens('three-cost-ten', 'Run');
    await editor.sees('.codicon-testing-failed-icon');
    await editor.retry(async () => {
      await editor.page.locator('.test-error-content-widget .inner').first().click({ timeout: 3000 });
      await editor.page
        .locator('.monaco-diff-editor .modified .view-line', { hasText: '1 <- 9' })
        .first()
        .waitFor({ timeout: 3000 });
    });
    await editor.sees('.monaco-diff-editor .view-line', '1 <- 10');
    await editor.screenshot('mu-failure');
    await editor.page.keyboard.press('Escape');
  });

  it('shows which lines the scenarios cover', async () => {
    await editor.command('Test: Run All Tests with Coverage');
    await editor.open('shop.mu');
    await editor.goTo(2);
    await editor.sees('.coverage-deco-gutter.coverage-deco-hit');
    await editor.sees('.coverage-deco-gutter.coverage-deco-miss');
    assert.equal(await editor.activeEditor.locator('.coverage-deco-gutter.coverage-deco-miss').count(), 1);
    await editor.screenshot('mu-coverage');
  });

  it("opens a scenario's trace", async () => {
    await editor.clickLens('two-cost-six', 'Trace');
    await editor.sees('.view-line', /storing.6.in.location.1/);
    await editor.screenshot('mu-trace');
    await editor.command('View: Close Editor');
  });

  it('runs a trace scenario from its lens', async () => {
    await editor.open('sums.scenarios');
    await editor.clickLens(':(scenario adds)', 'Run');
    await editor.activeEditor.locator('.codicon-testing-passed-icon').waitFor();
  });

  it("runs 'main' in a terminal, with no shell to read its file's name", async () => {
    await editor.open(ODD_NAME);
    await editor.clickLens('def main', 'Run');
    await editor.sees('.xterm-rows', 'ran as itself');
    assert.ok(!existsSync(join(editor.folder, 'pwned')));
  });

  it('stops at a breakpoint, and shows a refcount and the free list', async () => {
    await editor.open('share.mu');
    await editor.goTo(7);
    await editor.command('Debug: Toggle Breakpoint');
    await editor.page.keyboard.press('F5');
    await editor.expand(/^Locals/);
    await editor.sees(VARIABLE, /^mine.*refcount 2/);
    await editor.expand(/^Free lists/);
    await editor.sees(VARIABLE, /^size 3.*1006/);
    await editor.screenshot('mu-stop');
  });
});

describe('Mu in an untrusted workspace', () => {
  const editor = useEditor({
    trust: 'restricted',
    files: { 'risky.mu': 'def main [\n  $system [echo ran]\n]\n\ndef slip [\n  1:bool <- new num:type\n]\n' },
  });

  it('is checked, but does not run', async () => {
    await editor.open('risky.mu');
    await editor.hoverAt(6, 4, "product of 'new' has incorrect type");
    await editor.page.keyboard.press('Escape');
    await editor.clickLens('def main', 'Run');
    await editor.sees('.notification-list-item-message', 'Nothing runs in Restricted Mode');
  });
});
