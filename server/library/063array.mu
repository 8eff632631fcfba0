## Arrays

# A new array of all the ingredients, which must be of one type.
def new-array -> result:&:@:_elem [
  local-scope
  count:num <- copy -1
  {
    count <- add count, 1
    element:_elem, given?:bool <- next-input
    loop-if given?
  }
  result <- new _elem:type, count
  rewind-inputs
  at:num <- copy 0
  {
    element, given? <- next-input
    break-unless given?
    *result <- put-index *result, at, element
    at <- add at, 1
    loop
  }
]

# Overwrites the start of 'array' with the numbers that follow it, as many as
# fit.
def fill array:&:@:num -> array:&:@:num [
  local-scope
  load-inputs
  size:num <- length *array
  at:num <- copy 0
  {
    value:num, given?:bool <- next-input
    fits?:bool <- lesser-than at, size
    wanted?:bool <- and given?, fits?
    break-unless wanted?
    *array <- put-index *array, at, value
    at <- add at, 1
    loop
  }
]

# Exchanges the elements at two indices.
def swap array:&:@:num, index1:num, index2:num -> array:&:@:num [
  local-scope
  load-inputs
  displaced:num <- index *array, index2
  moved:num <- index *array, index1
  *array <- put-index *array, index2, moved
  *array <- put-index *array, index1, displaced
]

# Puts the elements of 'array' in the opposite order, in place.
def reverse array:&:@:_elem -> array:&:@:_elem [
  local-scope
  load-inputs
  low:num <- copy 0
  high:num <- length *array
  {
    high <- subtract high, 1
    apart?:bool <- lesser-than low, high
    break-unless apart?
    early:_elem <- index *array, low
    late:_elem <- index *array, high
    *array <- put-index *array, low, late
    *array <- put-index *array, high, early
    low <- add low, 1
    loop
  }
]

scenario new-array-is-as-long-as-its-ingredients [
  local-scope
  some:&:@:num <- new-array 9, 0, 4
  none:&:@:num <- new-array
  stash *some, [and], *none
  trace-should-contain [
    app: 3 9 0 4 and 0
  ]
]

scenario fill-stops-at-the-shorter-of-array-and-ingredients [
  local-scope
  row:&:@:num <- new-array 1, 1, 1
  row <- fill row, 5
  stash *row
  row <- fill row, 6, 7, 8, 9
  stash *row
  trace-should-contain [
    app: 3 5 1 1
    app: 3 6 7 8
  ]
]

scenario swap-leaves-other-elements-alone [
  local-scope
  row:&:@:num <- new-array 10, 20, 30
  row <- swap row, 2, 1
  stash *row
  trace-should-contain [
    app: 3 10 30 20
  ]
]

scenario reverse-works-on-any-array [
  local-scope
  word:text <- new [drawer]
  word <- reverse word
  row:&:@:num <- new-array 10, 20, 30
  row <- reverse row
  stash word, *row
  trace-should-contain [
    app: reward 3 30 20 10
  ]
]
