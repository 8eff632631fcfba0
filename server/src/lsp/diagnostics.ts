import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as ProtocolDiagnostic } from 'vscode-languageserver';
import type { Diagnostic } from '../source/diagnostic';
import type { Session } from './session';
import { rangeOf } from './uris';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
} as const;

export function toProtocolDiagnostic({ client, uris }: Session, diagnostic: Diagnostic): ProtocolDiagnostic {
  const { place, severity, code, message, label, hint, related, faded } = diagnostic;
  return {
    range: rangeOf(place.file, place),
    severity: SEVERITIES[severity],
    source: 'mu',
    code,
    message: [message, label, hint].filter(Boolean).join('\n'),
    tags: faded && client.diagnosticTags?.includes(DiagnosticTag.Unnecessary) ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: client.relatedInformation
      ? related?.map(({ place, message }) => ({ location: uris.locationOf(place), message }))
      : undefined,
  };
}
