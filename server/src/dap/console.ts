import type { Editor } from './editor';

type Category = 'stdout' | 'stderr' | 'console';

/** The editor's debug console. Programs print a character at a time, so text is gathered into few events. */
export class DebugConsole {
  private category: Category = 'stdout';
  private held = '';

  constructor(private readonly editor: Editor) {}

  print(category: Category, text: string): void {
    if (category !== this.category) this.flush();
    if (this.held === '') setImmediate(() => this.flush());
    this.category = category;
    this.held += text;
  }

  printLine(category: Category, line: string): void {
    this.print(category, line.endsWith('\n') ? line : `${line}\n`);
  }

  flush(): void {
    if (this.held !== '') this.editor.notify('output', { category: this.category, output: this.held });
    this.held = '';
  }
}
