import type { Program } from '../messages';
import type { Session } from '../session';

export function describeProgram(session: Session, uri: string): Program | undefined {
  const subject = session.subject(uri);
  const summary = subject?.service.program?.(subject.file);
  if (!subject || !summary) return undefined;
  const { paths, ...facts } = summary;
  const uris = paths.map((path) => session.uris.of(path));
  if (session.services.languageOf(subject.file) === 'subx')
    return { ...facts, uris, tool: 'subx', toolArguments: ['run'] };
  return { ...facts, uris, tool: 'mu', toolArguments: facts.edition ? ['--edition', String(facts.edition)] : [] };
}
