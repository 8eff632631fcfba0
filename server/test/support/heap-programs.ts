import fc from 'fast-check';

const pointer = fc.constantFrom('a', 'b', 'c');
const digit = fc.integer({ min: 0, max: 9 });

/** Statements that are safe in any order. Each that follows an address first makes sure that it is not null. */
const statement = fc.oneof(
  fc.tuple(pointer, digit).map(([p, n]) => `${p} <- make ${n}, ${p}`),
  fc.tuple(pointer, pointer).map(([p, q]) => `${p} <- copy ${q}`),
  pointer.map((p) => `${p} <- copy 0`),
  fc.tuple(pointer, pointer).map(([p, q]) => `{\nbreak-unless ${p}\n*${p} <- put *${p}, next:offset, ${q}\n}`),
  fc.tuple(pointer, pointer).map(([p, q]) => `{\nbreak-unless ${q}\n${p} <- get *${q}, next:offset\n}`),
  fc.tuple(pointer, fc.nat(3)).map(([p, i]) => `*row <- put-index *row, ${i}, ${p}`),
  fc.tuple(pointer, fc.nat(3)).map(([p, i]) => `${p} <- index *row, ${i}`),
  pointer.map((p) => `choice <- merge 1/some, ${p}`),
  digit.map((n) => `choice <- merge 0/none, ${n}`),
  digit.map((n) => `words <- append words, ${n}`),
  pointer.map((p) => `$print ${p}, [ ]`),
  fc.constant('n <- real-random\n$print n, [ ]'),
  pointer.map((p) => `start-running helper, ${p}\nswitch`),
);

/** Valid programs that allocate, share, link, release and print. Each runs its statements `rounds` times. */
export function heapPrograms(rounds: number): fc.Arbitrary<string> {
  return fc.array(statement, { minLength: 8, maxLength: 25 }).map(
    (statements) => `container node [
  value:num
  next:&:node
]
exclusive-container maybe [
  none:num
  some:&:node
]
def main [
  local-scope
  a:&:node, b:&:node, c:&:node <- copy 0, 0, 0
  row:&:@:&:node <- new {(address node): type}, 4
  choice:maybe <- merge 0/none, 0
  words:text <- new []
  n:num <- copy 0
  round:num <- copy ${rounds}
  {
${statements.join('\n').replace(/^/gm, '    ')}
    round <- subtract round, 1
    loop-if round
  }
  $print words, [ ], a, [ ], b, [ ], c
]
def make value:num, next:&:node -> result:&:node [
  local-scope
  load-inputs
  result <- new node:type
  *result <- merge value, next
]
def helper p:&:node [
  local-scope
  load-inputs
  p <- make 0, p
  $print p, [ ]
]
`,
  );
}
