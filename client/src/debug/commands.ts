import type { DebugProtocol } from '@vscode/debugprotocol';
import { commands, type Disposable, window } from 'vscode';
import type { MemoryBreakpoint } from '../../../server/src/dap/messages';
import { reportingFailure } from '../report-failure';
import { setMemoryBreakpoint } from './memory-breakpoints';
import { request, selectedFrame } from './requests';
import { reagentAt } from './source-values';
import { operandAt } from './subx-operands';

/** What the Variables view passes to a command of its context menu. Other menus pass something else, or nothing. */
interface Clicked {
  readonly container?: { readonly variablesReference?: number };
  readonly variable?: DebugProtocol.Variable;
}

const BYTES_PER_LOCATION = 8;

export function registerMemoryCommands(): Disposable[] {
  const actions: Record<string, (clicked: Clicked) => Promise<void>> = {
    'mu.breakOnRefcount': (clicked) => breakOnBlock('refcount', clicked),
    'mu.breakOnRelease': (clicked) => breakOnBlock('release', clicked),
    'mu.breakOnReuse': (clicked) => breakOnBlock('reuse', clicked),
    'mu.addMemoryBreakpoint': chooseBreakpoint,
    'mu.lastWrite': goToLastWrite,
  };
  return Object.entries(actions).map(([command, action]) =>
    commands.registerCommand(command, (clicked?: Clicked) => reportingFailure(() => action(clicked ?? {}))),
  );
}

async function breakOnBlock(event: 'refcount' | 'release' | 'reuse', { variable }: Clicked): Promise<void> {
  const value = variable ?? (await askForValue('An address of the block, or its location'));
  if (!value) return;
  if (value.memoryReference === undefined) throw new Error('That value is not in memory.');
  setMemoryBreakpoint(`${event} of ${Number(value.memoryReference) / BYTES_PER_LOCATION}`);
}

async function askForValue(prompt: string): Promise<DebugProtocol.EvaluateResponse['body'] | undefined> {
  const { session, frameId } = selectedFrame();
  const expression = await window.showInputBox({ prompt, value: reagentAtCursor() });
  return expression ? session.customRequest('evaluate', { expression, frameId }) : undefined;
}

async function goToLastWrite({ container, variable }: Clicked): Promise<void> {
  const { session, frameId } = selectedFrame();
  const prompt = 'The variable, expression or location to go back to the last write of';
  const name = variable?.name ?? reagentAtCursor() ?? (await window.showInputBox({ prompt }));
  if (name)
    await request(session, 'mu/lastWrite', { name, frameId, variablesReference: container?.variablesReference });
}

async function chooseBreakpoint({ variable }: Clicked): Promise<void> {
  const type = variable?.type?.replace(/^&:/, '');
  const locations = { prompt: 'A location or a range, such as 1003..1005', pattern: /^\d+(\.\.\d+)?$/ };
  const types = { prompt: 'The type of the block, such as list:num', pattern: /\S/, value: type };
  const block = { prompt: 'A location in the block', pattern: /^\d+$/ };
  const choices = [
    { label: 'any allocation' },
    { label: 'any release' },
    ...['any allocation of', 'any release of'].map((label) => ({ label, description: 'a type', asks: types })),
    ...['write to', 'read of', 'access to'].map((label) => ({ label, description: 'locations', asks: locations })),
    ...['refcount of', 'release of', 'reuse of'].map((label) => ({ label, description: 'a block', asks: block })),
  ];
  const choice = await window.showQuickPick(choices, { title: 'Break on' });
  if (!choice) return;
  const rest = 'asks' in choice ? await ask(choice.asks) : '';
  if (rest !== undefined) setMemoryBreakpoint(`${choice.label} ${rest.trim()}`.trim() as MemoryBreakpoint);
}

function ask({ pattern, ...options }: { prompt: string; pattern: RegExp }): Thenable<string | undefined> {
  return window.showInputBox({
    ...options,
    validateInput: (text) => (pattern.test(text.trim()) ? '' : options.prompt),
  });
}

function reagentAtCursor(): string | undefined {
  const editor = window.activeTextEditor;
  if (editor?.document.languageId === 'subx') return operandAt(editor.document, editor.selection.active)?.expression;
  if (editor?.document.languageId !== 'mu') return undefined;
  const { document, selection } = editor;
  const range = selection.isEmpty ? reagentAt(document, selection.active)?.range : selection;
  return range && document.getText(range);
}
