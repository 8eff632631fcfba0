import { type TestController, type TestItem, type TestRunRequest, TestTag, Uri, workspace } from 'vscode';
import type { Test, TestFile } from '../../../server/src/lsp/messages';
import type { Server } from '../server';

export const DEBUGGABLE = new TestTag('debuggable');

/** The Test Explorer's items: a file's id is its URI, and a test's id is its name. */
export class TestTree {
  constructor(
    private readonly controller: TestController,
    private readonly server: Server,
  ) {}

  async refreshAll(): Promise<void> {
    const files = await this.server.request('mu/tests', {});
    this.controller.items.replace(files.map((file) => this.fileItem(file)));
  }

  async refresh(uri: string): Promise<void> {
    const [file] = await this.server.request('mu/tests', { uri });
    if (file) this.controller.items.add(this.fileItem(file));
    else this.controller.items.delete(uri);
  }

  itemFor({ uri, name }: Test): TestItem | undefined {
    return this.controller.items.get(uri)?.children.get(name);
  }

  /** The tests that `request` selects. They are looked up afresh, since a continuous run outlives edits. */
  select({ include, exclude = [] }: TestRunRequest): Test[] {
    const chosen = include ?? [...this.controller.items].map(([, file]) => file);
    const isIncluded = (item: TestItem | undefined): boolean => !item || !exclude.includes(item);
    return chosen
      .flatMap((item) =>
        item.parent ? [item] : [...(this.controller.items.get(item.id)?.children ?? [])].map(([, test]) => test),
      )
      .filter((test) => isIncluded(test) && isIncluded(test.parent))
      .map((test) => ({ uri: String(test.uri), name: test.id }))
      .filter((test) => this.itemFor(test));
  }

  /** Keeps the items that there already are, and with them their results. */
  private fileItem({ uri: spelling, tests }: TestFile): TestItem {
    const uri = Uri.parse(spelling);
    const file =
      this.controller.items.get(String(uri)) ??
      this.controller.createTestItem(String(uri), workspace.asRelativePath(uri), uri);
    const children = new Map<string, TestItem>();
    for (const { name, range, canDebug } of tests) {
      if (children.has(name)) continue;
      const test = file.children.get(name) ?? this.controller.createTestItem(name, name, uri);
      test.range = this.server.convert.asRange(range);
      test.tags = canDebug ? [DEBUGGABLE] : [];
      children.set(name, test);
    }
    file.tags = tests.some(({ canDebug }) => canDebug) ? [DEBUGGABLE] : [];
    file.children.replace([...children.values()]);
    return file;
  }
}
