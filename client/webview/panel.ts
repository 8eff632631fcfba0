// The webview's only way out: messages to and from the extension's panel.
import type { FromWebview, ToWebview } from '../src/inspector/messages';

declare function acquireVsCodeApi(): { postMessage(message: FromWebview): void };

const vscode = acquireVsCodeApi();

export function tell(message: FromWebview): void {
  vscode.postMessage(message);
}

export function listen(receive: (message: ToWebview) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToWebview>) => receive(data));
  tell({ kind: 'ready' });
}

export function select(location: number | undefined): void {
  tell({ kind: 'select', location });
}
