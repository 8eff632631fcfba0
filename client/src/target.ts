import { Uri, window } from 'vscode';
import type { Program, Target } from '../../server/src/lsp/messages';
import { isOurs, type Server } from './server';

export async function targetAtCursor(server: Server): Promise<Target> {
  const editor = window.activeTextEditor;
  if (!editor || !isOurs(editor.document)) throw new Error('Open a Mu or SubX file first.');
  const uri = editor.document.uri.toString();
  const { line } = editor.selection.active;
  const [file] = await server.request('mu/tests', { uri });
  return { uri, name: file?.tests.find(({ range }) => range.start.line <= line && line <= range.end.line)?.name };
}

export async function runnableProgram(server: Server, uri: string): Promise<Program> {
  const program = await server.programOf(Uri.parse(uri));
  if (!program || program.refusal) throw new Error(program?.refusal ?? 'This file is not part of a program.');
  return program;
}
