import { type ContainerType, type Field, sizeOf, type Type } from '../../program/type';
import { MAX_NESTING } from '../../syntax/scanner';
import { tooLarge } from './read-type';

export type Element = Omit<Field, 'offset'>;

/** One instantiation of a container. It is laid out on first use, since its fields may lead back to it. */
export class Container implements ContainerType {
  readonly kind = 'container';
  #elements: readonly Element[] | undefined;
  #layout: { readonly fields: readonly Field[]; readonly size: number } | undefined;
  readonly #readElements: () => readonly Element[];

  constructor(
    readonly name: string,
    readonly exclusive: boolean,
    readonly typeArguments: readonly Type[],
    readElements: () => readonly Element[],
  ) {
    this.#readElements = readElements;
  }

  /** As declared, before any that would give it no end are cut off. */
  get elements(): readonly Element[] {
    return (this.#elements ??= this.#readElements());
  }

  get fields(): readonly Field[] {
    return (this.#layout ??= this.layOut()).fields;
  }

  get size(): number {
    return (this.#layout ??= this.layOut()).size;
  }

  /** Whether a field of that type would hold this very container, or containers nested past the limit. */
  cannotHold(type: Type): boolean {
    const seen = new Set<Type>();
    const reaches = (inner: Type, depth: number): boolean => {
      if (inner === this || inner === tooLarge || depth > MAX_NESTING) return true;
      if (inner.kind === 'array') return reaches(inner.element, depth);
      if (!(inner instanceof Container) || seen.has(inner)) return false;
      seen.add(inner);
      return inner.elements.some((element) => reaches(element.type, depth + 1));
    };
    return reaches(type, 1);
  }

  private layOut(): { fields: Field[]; size: number } {
    let size = this.exclusive ? 1 : 0;
    const fields = this.elements.map(({ name, type: declared, ignoredByHash }) => {
      const type = this.cannotHold(declared) ? tooLarge : declared;
      const offset = this.exclusive ? 1 : size;
      size = Math.max(size, offset + sizeOf(type));
      return { name, type, offset, ignoredByHash };
    });
    return { fields, size };
  }
}
