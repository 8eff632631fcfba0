import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { openWorkbench, PATIENCE, type Workbench } from '../../../scripts/workbench/open';
import { dedent } from '../../../server/test/support/fixture';

const ROOT = resolve(__dirname, '../../..');

export interface Project {
  /** A folder to copy, from the repository's root. */
  copyOf?: string;
  files?: Record<string, string>;
  settings?: object;
  trust?: 'trusted' | 'restricted';
}

/** Call inside `describe`. Its tests share one workbench on a scratch folder, and each failure leaves a screenshot. */
export function useEditor(project: Project) {
  const editor = new Editor();
  before(() => editor.start(project));
  afterEach(async function () {
    if (this.currentTest?.state === 'failed') await editor.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => editor.stop());
  return editor;
}

/** What a user does in VS Code. Every step waits for what it needs, never for a fixed time. */
export class Editor {
  folder = '';
  page!: Page;
  private workbench: Workbench | undefined;

  async start({ copyOf, files = {}, settings, trust }: Project) {
    this.folder = join(mkdtempSync(join(tmpdir(), 'mu-editor-')), 'project');
    mkdirSync(this.folder);
    if (copyOf) cpSync(resolve(ROOT, copyOf), this.folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) this.write(name, text);
    this.workbench = await openWorkbench({ folder: this.folder, vsix: join(ROOT, 'mu-tools.vsix'), settings, trust });
    this.page = this.workbench.page;
    await this.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  }

  async stop() {
    await this.workbench?.close();
    rmSync(dirname(this.folder), { recursive: true, force: true });
  }

  write(name: string, text: string) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), dedent(text));
  }

  /** Runs a command of the palette by its whole title, such as `View: Close All Editors`. */
  async command(title: string) {
    await this.pick(`>${title}`, title);
  }

  async chooseTheme(name: string) {
    await this.command('Preferences: Color Theme');
    const input = this.page.getByPlaceholder(/Color Theme/);
    await input.fill(name);
    await this.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: name }).waitFor();
    await input.press('Enter');
  }

  async open(name: string) {
    const base = name.split('/').at(-1) ?? name;
    await this.pick(join(this.folder, name), base);
    await this.page.locator('.editor-group-container.active .tab.active', { hasText: base }).waitFor();
    await this.activeEditor.locator('.view-line').first().waitFor();
  }

  /** Puts the cursor there, counting from 1. */
  async goTo(line: number, column = 1) {
    await this.pick(`:${line}:${column}`, String(line));
    await this.page.locator('.statusbar', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
  }

  get activeEditor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  /** The visible line that holds `text`. */
  line(text: string) {
    return this.activeEditor.locator('.view-line', { hasText: text }).first();
  }

  /** Shows the hover at a place and waits until it holds `text`. */
  async hoverAt(line: number, column: number, text: string | RegExp) {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: text }).first();
    await this.retry(async () => {
      await this.goTo(line, column);
      await this.command('Show or Focus Hover');
      await hover.waitFor({ timeout: 3000 });
    });
    return hover;
  }

  /** Clicks the lens called `title` above the line that holds `text`. */
  async clickLens(text: string, title: string) {
    await this.retry(async () => {
      const line = await this.line(text).boundingBox({ timeout: 3000 });
      for (const lens of await this.activeEditor.locator('.codelens-decoration a', { hasText: title }).all()) {
        const box = await lens.boundingBox({ timeout: 3000 });
        if (line && box && box.y < line.y && line.y - box.y < 2 * line.height) return lens.click({ timeout: 3000 });
      }
      throw new Error(`no '${title}' lens above '${text}'`);
    });
  }

  /** Waits for something that matches `selector` and holds `text`. */
  async sees(selector: string, text?: string | RegExp) {
    const found = this.page.locator(selector, { hasText: text }).first();
    await found.waitFor({ state: 'attached' });
    return found;
  }

  /** Opens the row of the Variables view that matches, unless VS Code has done so by itself. */
  async expand(text: RegExp) {
    await this.retry(async () => {
      const row = this.page.locator('.debug-variables .monaco-list-row', { hasText: text }).first();
      if ((await row.getAttribute('aria-expanded')) === 'false') await row.locator('.monaco-tl-twistie').click();
      await row.and(this.page.locator('[aria-expanded=true]')).waitFor({ timeout: 3000 });
    });
  }

  /** Saves `screenshots/NAME.png`, which git ignores. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: join(ROOT, 'screenshots', `${name.replace(/[^\w-]+/g, '-')}.png`) });
  }

  /** Tries `action` until it succeeds, for what cannot be awaited, such as a server that is still starting. */
  async retry<T>(action: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      try {
        return await action();
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await this.page.waitForTimeout(200);
      }
    }
  }

  private async pick(query: string, label: string) {
    const input = this.page.locator('.quick-input-box input');
    const exactly = new RegExp(`^${label.replace(/[^\w\s]/g, '\\$&')}$`);
    const names = this.page.locator('.quick-input-list .label-name');
    await this.retry(async () => {
      await this.page.keyboard.press('F1');
      await input.fill(query, { timeout: 3000 });
      await names
        .filter({ hasText: query.startsWith(':') ? label : exactly })
        .first()
        .click({ timeout: 3000 });
    });
  }
}
