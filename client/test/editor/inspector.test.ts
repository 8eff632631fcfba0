import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { useEditor } from '../support/editor';

const MARKUP = '<img src=x onerror=alert(1)>';
const LESSON = readFileSync('examples/lesson3-free-list.mu', 'utf8').split('\n');
const lineOf = (text: string) => LESSON.findIndex((line) => line.includes(text)) + 1;

describe('The memory inspector in VS Code', () => {
  const editor = useEditor({
    copyOf: 'examples',
    files: {
      'markup.mu': `
        scenario marks-up [
          local-scope
          assume-screen 40/width, 2/height
          a<u>name:text <- new [${MARKUP}]
          print screen, a<u>name, 1/red
          1:num/raw <- copy 0
        ]`,
    },
  });
  const inspector = () => editor.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  const sees = async (selector: string, text?: string | RegExp) => {
    const found = inspector().locator(selector, { hasText: text }).first();
    await found.waitFor();
    return found;
  };
  const ticket = (index: number) =>
    inspector().locator('.box', { hasText: new RegExp(`^${[1008, 1011][index]}.*ticket`) });
  const hasRefcount = (index: number, count: RegExp) => ticket(index).locator('.badge', { hasText: count }).waitFor();
  const arrows = (count: number) =>
    editor.retry(async () => assert.equal(await inspector().locator('.arrow.address').count(), count));
  const spotOf = (index: number) => ticket(index).evaluate((box) => [box.offsetLeft, box.offsetTop]);

  /** Steps over lines until the one that holds `text` is next. */
  async function stepTo(text: string) {
    const stoppedAt = () => editor.page.locator('.debug-call-stack .stack-frame .line-number').first().textContent();
    const target = lineOf(text);
    for (let at = await stoppedAt(); parseInt(at ?? '') < target; at = await stoppedAt()) {
      await editor.page.getByRole('button', { name: /^Step Over/ }).click();
      await editor.retry(async () => assert.notEqual(await stoppedAt(), at));
    }
  }

  let firstSpot: number[];

  it('opens beside the code when debugging starts', async () => {
    await editor.open('lesson3-free-list.mu');
    await editor.goTo(lineOf('alice:&:ticket <- new'));
    await editor.command('Debug: Toggle Breakpoint');
    await editor.page.keyboard.press('F5');
    await sees('.box.selected-call', 'main');
  });

  it('shows a block allocated', async () => {
    await stepTo('*alice <- merge');
    await ticket(0).locator('.tag', { hasText: 'new' }).waitFor();
    await hasRefcount(0, /^1$/);
    await arrows(1);
    firstSpot = await spotOf(0);
  });

  it('shows it shared', async () => {
    await stepTo('alice <- copy 0');
    await hasRefcount(0, /^1→2$/);
    await arrows(3);
    await sees('.cell.refcount.changed', /^2/);
  });

  it('describes a block that is clicked, and links its history to the code', async () => {
    await ticket(0).locator('.head').click();
    await sees('.referrers', /alice in main.*friend in main/);
    await (await sees('.history li.allocated .link', 'alice:&:ticket <- new')).click();
    await editor.sees('.statusbar', `Ln ${lineOf('alice:&:ticket <- new')}, Col 1`);
  });

  it('sets a memory breakpoint with a click, and hits it', async () => {
    await inspector()
      .getByRole('button', { name: /^Break on release of/ })
      .click();
    await sees('.watch[aria-pressed=true]', 'release');
    await editor.sees('.debug-breakpoints .monaco-list-row', /release of \d+/);
    await editor.page.getByRole('button', { name: /^Continue/ }).click();
    await ticket(0).locator('.tag', { hasText: 'free' }).waitFor();
    await sees('.history li.freed', 'friend <- copy 0');
    await sees('.chain .chip.changed');
  });

  it('steps back to when the block was live', async () => {
    await editor.page.getByRole('button', { name: /^Step Back/ }).click();
    await hasRefcount(0, /^1$/);
    await sees('.free-lists', 'No block is free');
  });

  it('shows both blocks released and reused, without moving them', async () => {
    await (await sees('.watch[aria-pressed=true]')).click();
    await stepTo('carol:&:ticket <- new');
    await sees('.chain', /^(\d{4}){2}0$/);
    await stepTo('dave:&:ticket <- new');
    await ticket(1).locator('.tag', { hasText: 'new' }).waitFor();
    await stepTo('$print [carol');
    await sees('.history', /freed.*reused/);
    assert.deepEqual(await spotOf(0), firstSpot);
  });

  it('works by keyboard, and goes back to whoever last wrote a variable', async () => {
    await inspector().locator('.selected-call .head').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await editor.page.keyboard.press(key);
    await sees('.selection .part', 'bob:&:ticket');
    await (await sees('button', 'Who last wrote this?')).press('Enter');
    await sees('.row.changed', /^carol.*null$/);
    await inspector().locator('.selected-call .head').press('Escape');
    await inspector().locator('.selection').waitFor({ state: 'detached' });
  });

  it('follows the theme', async () => {
    const background = () =>
      inspector()
        .locator('body')
        .evaluate((body) => getComputedStyle(body).backgroundColor);
    const before = await background();
    await editor.command('Preferences: Toggle between Light/Dark Themes');
    await editor.retry(async () => assert.notEqual(await background(), before));
  });

  for (const theme of ['Dark High Contrast', 'Light High Contrast']) {
    it(`outlines a call in the colour of the text, in ${theme}`, async () => {
      await editor.chooseTheme(theme);
      await inspector().locator(`body[data-vscode-theme-name='${theme}']`).waitFor();
      const { outline, text } = await (
        await sees('.box.selected-call')
      ).evaluate((box) => ({
        outline: getComputedStyle(box).borderTopColor,
        text: getComputedStyle(document.body).color,
      }));
      await editor.screenshot(`inspector ${theme}`);
      assert.equal(outline, text);
    });
  }

  it("shows a program's markup as text, in the diagram, the history and the screen", async () => {
    await editor.command('Debug: Stop');
    await sees('[role=status]', 'The program has ended');
    await editor.open('markup.mu');
    await editor.goTo(6);
    await editor.command('Debug: Toggle Breakpoint');
    await editor.page.keyboard.press('F5');
    await sees('.row .name', 'a<u>name');
    await (await sees('.row', `[${MARKUP}]`)).click();
    await sees('.history code', MARKUP);
    const printed = await sees('.terminal span', MARKUP);
    assert.equal(await printed.evaluate((run) => getComputedStyle(run).color), 'rgb(241, 76, 76)');
    assert.equal(await inspector().locator('body :is(img, u)').count(), 0);
  });

  it('lets no script run but its own', async () => {
    const violation = await inspector()
      .locator('body')
      .evaluate(
        (body) =>
          new Promise((resolve) => {
            document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
            body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
          }),
      );
    assert.equal(violation, 'script-src-elem');
  });
});
