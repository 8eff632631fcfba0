import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../../debug/debug-error';
import type { Children, Value } from '../../debug/view';
import { showAddress } from '../../debug/watchpoint-ids';
import { Listing } from '../listing';
import type { Session } from '../session';
import type { Handlers } from './handler';

export const variableRequests: Handlers = {
  scopes(session, { frameId }: DebugProtocol.ScopesArguments) {
    const scopes = session.frame(frameId).frame.scopes();
    return {
      scopes: scopes.map(({ name, role, expensive = false, children }) => ({
        name,
        presentationHint: role,
        expensive,
        ...describeChildren(session, children),
      })),
    };
  },

  variables(session, args: DebugProtocol.VariablesArguments) {
    const page = session.listings.get(args.variablesReference).page(args);
    return {
      variables: page.map((variable) => ({
        name: variable.name,
        value: variable.text,
        evaluateName: variable.expression,
        // VS Code's own extension to the protocol: menus read it as `debugProtocolVariableMenuContext`.
        __vscodeVariableMenuContext: variable.menu,
        ...describe(session, variable),
      })),
    };
  },

  evaluate(session, { expression, frameId }: DebugProtocol.EvaluateArguments) {
    const value = session.frame(frameId).frame.evaluate(String(expression));
    return { result: value.text, ...describe(session, value) };
  },

  setVariable: (session, { variablesReference, name, value }: DebugProtocol.SetVariableArguments) =>
    set(session, name, value, () => session.listings.get(variablesReference).named(name)),

  setExpression: (session, { expression, frameId, value }: DebugProtocol.SetExpressionArguments) =>
    set(session, expression, value, () => session.frame(frameId).frame.evaluate(expression)),
};

function set(session: Session, name: string, text: string, find: () => Value): object {
  const { assign } = find();
  if (!assign) throw new DebugError(`'${name}' cannot be set.`);
  session.amend(assign(String(text)));
  const value = find();
  return { value: value.text, ...describe(session, value) };
}

function describe(session: Session, { type, children, memoryAddress, assign }: Value): object {
  return {
    type,
    memoryReference: memoryAddress === undefined ? undefined : showAddress(memoryAddress),
    presentationHint: assign ? undefined : { attributes: ['readOnly'] },
    ...(children ? describeChildren(session, children) : { variablesReference: 0 }),
  };
}

function describeChildren(session: Session, children: Children): object {
  const { identity, named, indexed } = children;
  return {
    variablesReference: session.listings.add(new Listing(children), identity),
    ...(indexed && { indexedVariables: indexed.count, namedVariables: named?.().length }),
  };
}
