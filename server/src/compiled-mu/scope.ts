import type { Block, FunctionDefinition, Variable, Word } from './tree';

/** Variables and block labels share one set of names, in which the latest hides the earlier. */
export type Binding =
  | { readonly kind: 'variable' | 'inout'; readonly name: Word; readonly variable: Variable }
  | { readonly kind: 'label'; readonly name: Word };

export function bindVariable(kind: 'variable' | 'inout', variable: Variable): Binding {
  return { kind, name: variable.name, variable };
}

/** What the statement at `offset` can name, innermost first. */
export function bindingsAt({ inouts, body }: FunctionDefinition, offset: number): Binding[] {
  const bindings = [...inouts.map((inout) => bindVariable('inout', inout)), ...bindingsIn(body, offset)];
  const latest = new Map(bindings.map((binding) => [binding.name.text, binding]));
  return bindings.filter((binding) => binding.name.text !== '' && latest.get(binding.name.text) === binding).reverse();
}

/** `offset` is the start of a line, so that a variable is not yet in scope for its own initializer. */
function bindingsIn({ label, statements }: Block, offset: number): Binding[] {
  const inner = statements.flatMap((statement) => {
    if (statement.start >= offset) return [];
    if (statement.kind === 'var') return [bindVariable('variable', statement.variable)];
    return statement.kind === 'block' && offset <= statement.end ? bindingsIn(statement, offset) : [];
  });
  return label ? [{ kind: 'label', name: label }, ...inner] : inner;
}
