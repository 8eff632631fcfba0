import type { Edition, PointerShape } from '../../program/edition';
import { addressOf, arrayOf, type Type } from '../../program/type';
import { MAX_NESTING } from '../../syntax/scanner';
import type { AbbreviationForm, ContainerForm, Form, NamedReagent, Term } from '../../syntax/tree';
import { atomsOf } from '../../syntax/walk';
import { type Declarations, type Declared, keyOf, type Origin } from '../declarations';
import { dialectFor } from '../dialect';
import { Container, type Element } from './container';
import { anyType, type ReadType, readType, tooLarge, type TypeNames } from './read-type';
import { listKey, MAX_KEY_LENGTH, typeKey } from './type-key';

/** All the types of a program. It depends on the declarations of types alone, so most edits leave it standing. */
export class TypeTable implements TypeNames {
  readonly pointer: PointerShape;
  private readonly declared = new Map<string, readonly Declared[]>();
  private readonly containers = new Map<string, Container>();
  private readonly expansions = new Map<string, Type>();
  private expanding = 0;

  constructor(
    private readonly edition: Edition,
    private readonly declarations: Declarations,
  ) {
    this.pointer = edition.pointer;
  }

  read(term: Term, origin: Origin): ReadType {
    return readType(term, this, dialectFor(this.edition, origin));
  }

  alias(name: string): string {
    for (let steps = 0; steps < MAX_NESTING; steps++) {
      const definition = this.abbreviationForm(name)?.form.definition;
      if (definition?.kind !== 'atom') break;
      name = definition.text;
    }
    return name;
  }

  abbreviation(name: string): Type | undefined {
    const known = this.expansions.get(name);
    const declared = known ? undefined : this.abbreviationForm(name);
    if (!declared) return known;
    const { definition } = declared.form;
    if (!definition) return anyType;
    if (this.expanding > MAX_NESTING) return tooLarge;
    // Meeting this name again while it is being expanded means that it has no end.
    this.expansions.set(name, tooLarge);
    this.expanding++;
    const { type, faults } = this.read(definition, declared.origin);
    this.expanding--;
    const isEndless = faults.some(({ kind }) => kind === 'too-large') || typeKey(type).length > MAX_KEY_LENGTH;
    if (!isEndless) this.expansions.set(name, type);
    return this.expansions.get(name);
  }

  arity(name: string): number | undefined {
    return this.containerForms(name).at(0)?.form.parameters.length;
  }

  container(name: string, typeArguments: readonly Type[]): Type {
    const key = typeArguments.length === 0 ? name : `${name} ${listKey(typeArguments)}`;
    const known = this.containers.get(key);
    if (known) return known;
    if (key.length > MAX_KEY_LENGTH) return tooLarge;
    const forms = this.containerForms(name);
    const exclusive = forms.at(-1)?.form.keyword.text === 'exclusive-container';
    const container = new Container(name, exclusive, typeArguments, () => this.elementsOf(forms, typeArguments));
    this.containers.set(key, container);
    return container;
  }

  /** The container of that name with its type ingredients unfilled. */
  template(name: string): Container | undefined {
    const parameters = this.containerForms(name).at(0)?.form.parameters;
    const typeArguments = parameters?.map(({ text }): Type => ({ kind: 'unknown', name: text }));
    const type = typeArguments && this.container(name, typeArguments);
    return type instanceof Container ? type : undefined;
  }

  /** `type` with its type ingredients filled in. */
  substitute(type: Type, typeArguments: ReadonlyMap<string, Type>): Type {
    if (typeArguments.size === 0) return type;
    const fill = (part: Type): Type => this.substitute(part, typeArguments);
    switch (type.kind) {
      case 'scalar':
        return type;
      case 'unknown':
        return typeArguments.get(type.name) ?? type;
      case 'address':
        return addressOf(fill(type.payload), type.pointer);
      case 'array':
        return arrayOf(fill(type.element), type.length);
      case 'container':
        return type.typeArguments.length === 0 ? type : this.container(type.name, type.typeArguments.map(fill));
      case 'recipe':
        return { kind: 'recipe', ingredients: type.ingredients.map(fill), products: type.products.map(fill) };
    }
  }

  abbreviationForm(name: string): Declared<AbbreviationForm> | undefined {
    return this.formsOf(name).find((each): each is Declared<AbbreviationForm> => each.form.kind === 'abbreviation');
  }

  /** The first defines the container, and the others add fields to it. */
  containerForms(name: string): Declared<ContainerForm>[] {
    return this.formsOf(name).filter((each): each is Declared<ContainerForm> => each.form.kind === 'container');
  }

  /** These names, and those of all the types that are made of them. */
  affectedBy(changed: readonly string[]): Set<string> {
    const users = new Map<string, string[]>();
    for (const name of this.declarations.names('type')) {
      for (const { text } of this.formsOf(name).flatMap(({ form }) => termsOf(form).flatMap(atomsOf))) {
        const known = users.get(text);
        if (known) known.push(name);
        else users.set(text, [name]);
      }
    }
    const affected = new Set(changed);
    for (const name of affected) for (const user of users.get(name) ?? []) affected.add(user);
    return affected;
  }

  private formsOf(name: string): readonly Declared[] {
    let forms = this.declared.get(name);
    if (forms) return forms;
    forms = this.declarations.get(keyOf('type', name)).filter(({ reloaded }) => !reloaded);
    // Upstream would give its sample `point` a second `x` and `y`, which nobody who defines their own means.
    if (forms.length > 1 && forms[0].origin === 'built-in' && repeatsField(forms[0].form, forms[1].form)) {
      forms = forms.slice(1);
    }
    if (forms.length > 0) this.declared.set(name, forms);
    return forms;
  }

  private elementsOf(forms: readonly Declared<ContainerForm>[], typeArguments: readonly Type[]): Element[] {
    const filled = new Map(forms.at(0)?.form.parameters.map(({ text }, i) => [text, typeArguments.at(i) ?? anyType]));
    return forms.flatMap(({ form, origin }) =>
      fieldsOf(form).map(({ name, type, properties }) => ({
        name: name.text,
        type: type ? this.substitute(this.read(type, origin).type, filled) : anyType,
        ignoredByHash: properties.some(({ key }) => key.text === 'ignore-for-hash'),
      })),
    );
  }
}

export function fieldsOf(form: Form): NamedReagent[] {
  return form.kind === 'container' ? form.elements.filter((element) => element.kind === 'named') : [];
}

function termsOf(form: Form): (Term | undefined)[] {
  return form.kind === 'abbreviation' ? [form.definition] : fieldsOf(form).map(({ type }) => type);
}

function repeatsField(a: Form, b: Form): boolean {
  return fieldsOf(a).some((field) => fieldsOf(b).some(({ name }) => name.text === field.name.text));
}
