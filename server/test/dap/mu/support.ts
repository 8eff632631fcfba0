import { dedent } from '../../support/fixture';
import { Debugging } from '../support';

/** One file of Mu, written indented in a test. */
export function mu(text: string) {
  return { 'main.mu': dedent(text) };
}

/** The location of the block that an address points to. */
export async function blockOf(debugging: Debugging, expression: string) {
  const { memoryReference } = await debugging.send('evaluate', { expression });
  return Number(memoryReference) / 8;
}

/** Replaces the function breakpoints, which is also how memory breakpoints are set by name. */
export async function breakOn(debugging: Debugging, ...wanted) {
  const breakpoints = wanted.map((one) => (typeof one === 'string' ? { name: one } : one));
  return (await debugging.send('setFunctionBreakpoints', { breakpoints })).breakpoints;
}

export function set(debugging: Debugging, expression: string, value: string) {
  return debugging.send('setExpression', { expression, value }).then((body) => body.value);
}

/** Everything up to `count` locations, as base64. */
export async function memoryOf(debugging: Debugging, count = 4000) {
  return (await debugging.send('readMemory', { memoryReference: '0', count: count * 8 })).data;
}

export const tickets = mu(`
  container ticket [
    row:num
    seat:num
  ]

  def main [
    local-scope
    alice:&:ticket <- new ticket:type
    *alice <- merge 1, 7
    bob:&:ticket <- new ticket:type
    friend:&:ticket <- copy alice
    *friend <- put *friend, seat:offset, 8
    row:num <- get *alice, row:offset
    alice <- copy 0
    friend <- copy 0
    bob <- copy 0
    other:&:num <- new number:type
    carol:&:ticket <- new ticket:type
    dave:&:ticket <- new ticket:type
    $print [done]
  ]
`);

export const counting = mu(`
  def main [
    local-scope
    i:num <- copy 0
    total:num <- copy 0
    {
      done?:bool <- greater-or-equal i, 10
      break-if done?
      # the next one
      i <- add i, 1
      square:num <- square-of i
      total <- add total, square
      $print i, [ ]
      loop
    }
    $print [total ], total
  ]

  def square-of n:num -> result:num [
    local-scope
    load-inputs
    result <- multiply n, n
  ]
`);
