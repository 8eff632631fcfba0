## Turning values into text
#
# 'stash', 'trace' and the 'append' that joins texts pass every ingredient
# through 'to-text-line'. Overload 'to-text' to choose how a type of your own
# looks there.

# A description of 'x' that fits on a line of the trace. It is the same as
# 'to-text' unless a type, such as a list, has a shorter overload.
def to-text-line x:_elem -> y:text [
  local-scope
  load-inputs
  y <- to-text x
]

# A description of the array that 'x' points at. 'stash *x' calls this, since
# an array cannot be an ingredient itself.
def array-to-text-line x:&:@:_elem -> y:text [
  local-scope
  load-inputs
  y <- to-text *x
]

# A text of the one character 'c'.
def to-text c:char -> y:text [
  local-scope
  load-inputs
  y <- new character:type, 1
  *y <- put-index *y, 0, c
]

scenario to-text-shows-a-character-and-not-its-code [
  local-scope
  letter:char <- copy 955/λ
  code:num <- character-to-code letter
  stash letter, code
  trace-should-contain [
    app: λ 955
  ]
]

scenario to-text-of-an-array-starts-with-its-length [
  local-scope
  primes:&:@:num <- new-array 5, 7
  stash *primes
  trace-should-contain [
    app: 2 5 7
  ]
]
