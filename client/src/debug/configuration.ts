import { isAbsolute } from 'node:path';
import { type DebugConfiguration, type DebugConfigurationProvider, Uri, workspace, type WorkspaceFolder } from 'vscode';
import { sealedConfiguration, unsealed } from '../launch';
import { reportingFailure } from '../report-failure';
import type { Server } from '../server';
import { runnableProgram, targetAtCursor } from '../target';

/** Makes F5 work with no launch.json, and gives the adapter what only the editor's settings know. */
export class ConfigurationProvider implements DebugConfigurationProvider {
  constructor(private readonly server: Server) {}

  /** Undefined cancels the launch. */
  async resolveDebugConfiguration(_: unknown, given: DebugConfiguration): Promise<DebugConfiguration | undefined> {
    if (given.request) return given;
    return reportingFailure(async () => {
      const target = await targetAtCursor(this.server);
      return { ...given, ...sealedConfiguration(target, await runnableProgram(this.server, target.uri)) };
    });
  }

  async resolveDebugConfigurationWithSubstitutedVariables(
    folder: WorkspaceFolder | undefined,
    given: DebugConfiguration,
  ): Promise<DebugConfiguration> {
    const configuration = unsealed(given);
    const { program, files } = configuration;
    if (typeof program !== 'string') return configuration;
    const file = folder && !isAbsolute(program) ? Uri.joinPath(folder.uri, program) : Uri.file(program);
    const known = files ? undefined : await this.server.programOf(file);
    return {
      stepIntoLibrary: workspace.getConfiguration('mu', file).get('debug.stepIntoLibrary'),
      ...(known && { files: known.uris.map((uri) => Uri.parse(uri).fsPath), edition: known.edition }),
      ...configuration,
      program: configuration.cwd ? program : file.fsPath,
    };
  }
}
