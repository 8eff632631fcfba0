import { debug, type ExtensionContext, languages } from 'vscode';
import type { Server } from '../server';
import { registerMemoryCommands } from './commands';
import { ConfigurationProvider } from './configuration';
import { removeSessionBreakpoints } from './memory-breakpoints';
import { hoverExpressions, inlineValues } from './source-values';
import { operandAt } from './subx-operands';

export function registerDebugging(context: ExtensionContext, server: Server): void {
  const configurations = new ConfigurationProvider(server);
  context.subscriptions.push(
    ...['mu', 'subx'].map((type) => debug.registerDebugConfigurationProvider(type, configurations)),
    languages.registerEvaluatableExpressionProvider('mu', hoverExpressions),
    languages.registerEvaluatableExpressionProvider('subx', { provideEvaluatableExpression: operandAt }),
    languages.registerInlineValuesProvider('mu', inlineValues),
    debug.onDidTerminateDebugSession(({ type }) => type === 'mu' && removeSessionBreakpoints()),
    ...registerMemoryCommands(),
  );
}
