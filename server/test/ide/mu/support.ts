import type { LanguageService } from '../../../src/ide/language-service';
import { Services } from '../../../src/ide/services';
import { dedent, fixture } from '../../support/fixture';

export function open(text: string, options?: Parameters<typeof fixture>[1]) {
  const opened = fixture(text, options);
  const services = new Services(opened.workspace);
  return { ...opened, services, service: services.of(opened.file) as Required<LanguageService> };
}

/** The first file of a small program. */
export const PETS = dedent(`
  //- 001-pets.mu
  # Someone to feed.
  container pet [
    age:num  # in years
    name:text
  ]
  exclusive-container meal [
    grams:num
    brand:text
  ]
  container pair:_t [
    left:_t
    right:_t
  ]
  type pets = &:list:pet
  # A new pet, a year old.
  def adopt name:text -> result:&:pet [
    local-scope
    load-inputs
    result <- new pet:type
    *result <- merge 1, name
    <adopted>
  ]
  def feed eater:&:pet, grams:num -> full?:bool [
    local-scope
    load-inputs
    full? <- greater-than grams, 9
  ]
  # Feeds by the packet.
  def feed eater:&:pet, brand:text, packets:num -> full?:bool [
    local-scope
    load-inputs
    full? <- feed eater, packets
  ]
  def left-of both:pair:_t -> result:_t [
    local-scope
    load-inputs
    result <- get both, left:offset
  ]
`);

/** `text` is the second file, `002-main.mu`. */
export function withPets(text: string, options?: Parameters<typeof fixture>[1]) {
  return open(`${PETS}//- 002-main.mu\n${dedent(text)}`, options);
}

/** `body` is the end of `main`, from line 5 on, where `rex` and `count` are defined. */
export function inMain(body: string, options?: Parameters<typeof fixture>[1]) {
  const lines = ['local-scope', 'rex:&:pet <- adopt [Rex]', 'count:num <- copy 3', ...body.split('\n')];
  return withPets(`def main [\n${lines.map((line) => `  ${line}\n`).join('')}]\n`, options);
}
