// Features that answer with edits: fixes, refactorings, rename and formatting.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type ServerCapabilities,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { Refusal } from '../../ide/features';
import type { Edit } from '../../source/diagnostic';
import { toProtocolDiagnostic } from '../diagnostics';
import { isRange, isText, required } from '../params';
import { invalidParams, refused, type Session, type Subject } from '../session';
import { rangeOf, spanOf, type Uris } from '../uris';

/** For an editor whose code actions can only be commands. */
const APPLY_EDIT = 'mu.applyEdit';

export function serveChanges(session: Session): ServerCapabilities {
  const { connection, client, uris } = session;
  connection.onCodeAction(
    session.forDocument((subject, params) => {
      const actions = codeActions(session, subject, params);
      return client.codeActionLiterals ? actions : actions.map(toCommand);
    }),
  );
  session.onCommand(APPLY_EDIT, (edit) => {
    if (!WorkspaceEdit.is(edit)) throw invalidParams(`'${APPLY_EDIT}' takes a workspace edit.`);
    return connection.workspace.applyEdit(edit);
  });
  connection.onPrepareRename(
    session.forCursor(({ service, file, offset }) => {
      const span = service.prepareRename?.(file, offset);
      return span && rangeOf(file, granted(span));
    }),
  );
  connection.onRenameRequest(
    session.forCursor(({ service, file, offset }, params) => {
      const newName = required(params, 'newName', isText);
      const result = service.rename?.(file, offset, newName);
      return result && toWorkspaceEdit(uris, granted(result).edits);
    }),
  );
  connection.onDocumentFormatting(session.forDocument(({ service, file }) => service.format?.(file).map(toTextEdit)));

  const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite];
  return {
    codeActionProvider: client.codeActionLiterals ? { codeActionKinds } : true,
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    documentFormattingProvider: true,
  };
}

function codeActions(session: Session, { service, file }: Subject, params: CodeActionParams): CodeAction[] {
  const selection = spanOf(file, required(params, 'range', isRange));
  const fixes = session.services
    .diagnostics(file)
    .filter(
      ({ place }) => place.file.path === file.path && place.start <= selection.end && selection.start <= place.end,
    )
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, index) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toProtocolDiagnostic(session, diagnostic)],
        isPreferred: index === 0,
        edit: toWorkspaceEdit(session.uris, edits),
      })),
    );
  const refactorings = (service.refactorings?.(file, selection) ?? []).map(({ title, edits }) => ({
    title,
    kind: CodeActionKind.RefactorRewrite,
    edit: toWorkspaceEdit(session.uris, edits),
  }));
  const isWanted = (kind: string): boolean => params.context?.only?.some((only) => kind.startsWith(only)) ?? true;
  return [...fixes, ...refactorings].filter(({ kind }) => isWanted(kind));
}

function toCommand({ title, edit }: CodeAction): Command {
  return { title, command: APPLY_EDIT, arguments: [edit] };
}

function granted<T extends object>(answer: T | Refusal): T {
  if ('refusal' in answer) throw refused(answer.refusal);
  return answer;
}

function toWorkspaceEdit(uris: Uris, edits: readonly Edit[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) (changes[uris.of(edit.place.file.path)] ??= []).push(toTextEdit(edit));
  return { changes };
}

function toTextEdit({ place, text }: Edit): TextEdit {
  return TextEdit.replace(rangeOf(place.file, place), text);
}
