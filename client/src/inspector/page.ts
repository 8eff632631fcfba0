import { Uri, type Webview } from 'vscode';

/**
 * The webview's page. It holds nothing of the user's: pictures arrive as messages, and are drawn as text nodes.
 * It may load our one script and our one style sheet from `folder`, and nothing else.
 */
export function pageOf(webview: Webview, folder: Uri): string {
  const nonce = crypto.randomUUID();
  const url = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Memory</title>
    <link rel="stylesheet" href="${url('inspector.css')}">
    <script defer nonce="${nonce}" src="${url('inspector.js')}"></script>
  </head>
  <body></body>
</html>`;
}
