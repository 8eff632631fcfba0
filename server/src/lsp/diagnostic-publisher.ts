import type { Diagnostic as ProtocolDiagnostic } from 'vscode-languageserver';
import type { Diagnostic } from '../source/diagnostic';
import { toProtocolDiagnostic } from './diagnostics';
import type { Session } from './session';

/** Long enough for the messages that have already arrived to be read first, and too short to notice. */
const SETTLE_MILLISECONDS = 1;
/** More than this in one file tell nobody anything, and slow the editor. */
const MOST_PER_FILE = 1000;

/**
 * Checks the open documents after each change, the last edited first, and publishes what they and the rest of their
 * programs have. It yields between documents, and a new change drops whatever was left to do.
 */
export class DiagnosticPublisher {
  /** The open documents' versions, in the order that they were last edited. */
  private readonly versions = new Map<string, number>();
  private readonly published = new Map<string, { readonly json: string; readonly version?: number }>();
  private readonly testFailures = new Map<string, readonly ProtocolDiagnostic[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly session: Session) {
    session.workspace.onChange(() => this.restart());
  }

  edited(path: string, version: number): void {
    this.versions.delete(path);
    this.versions.set(path, version);
    this.testFailures.clear();
  }

  closed(path: string): void {
    this.versions.delete(path);
  }

  /** For an editor with no view of tests. They stay until the next run or edit. */
  showTestFailures(failures: Iterable<readonly [path: string, failure: ProtocolDiagnostic]>): void {
    this.testFailures.clear();
    for (const [path, failure] of failures)
      this.testFailures.set(path, [...(this.testFailures.get(path) ?? []), failure]);
    this.restart();
  }

  private restart(): void {
    clearTimeout(this.timer);
    this.proceed(this.pass());
  }

  private proceed(pass: Iterator<void>): void {
    this.timer = setTimeout(() => {
      if (!pass.next().done) this.proceed(pass);
    }, SETTLE_MILLISECONDS);
  }

  private *pass(): Generator<void> {
    const inClosedFiles = new Map<string, readonly Diagnostic[]>();
    for (const path of [...this.versions.keys()].reverse()) {
      const byFile = this.check(path);
      this.publish(path, byFile.get(path) ?? []);
      for (const [other, diagnostics] of byFile) if (!inClosedFiles.has(other)) inClosedFiles.set(other, diagnostics);
      yield;
    }
    for (const path of new Set([...inClosedFiles.keys(), ...this.published.keys(), ...this.testFailures.keys()])) {
      if (!this.versions.has(path)) this.publish(path, inClosedFiles.get(path) ?? []);
    }
  }

  private check(path: string): Map<string, Diagnostic[]> {
    const { workspace, services } = this.session;
    const byFile = new Map<string, Diagnostic[]>();
    const file = workspace.file(path);
    try {
      for (const diagnostic of file ? services.diagnostics(file) : []) {
        const list = byFile.get(diagnostic.place.file.path) ?? [];
        byFile.set(diagnostic.place.file.path, list);
        if (list.length < MOST_PER_FILE) list.push(diagnostic);
      }
    } catch (error) {
      this.session.logError(error);
    }
    return byFile;
  }

  /** Each version of an open document gets an answer. Otherwise only a difference is sent. */
  private publish(path: string, found: readonly Diagnostic[]): void {
    const { connection, uris } = this.session;
    const converted = found.map((diagnostic) => toProtocolDiagnostic(this.session, diagnostic));
    const diagnostics = [...converted, ...(this.testFailures.get(path) ?? [])];
    const [json, version] = [JSON.stringify(diagnostics), this.versions.get(path)];
    const before = this.published.get(path);
    if (diagnostics.length === 0 && version === undefined) this.published.delete(path);
    else this.published.set(path, { json, version });
    if (before?.json !== json || before.version !== version) {
      void connection.sendDiagnostics({ uri: uris.of(path), version, diagnostics });
    }
  }
}
