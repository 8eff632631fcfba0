## Tables
#
# A table maps keys of any type to values. A key lives in the row that its
# 'hash' selects or, if that is taken, in the next free one.

# A hash table.
container table:_key:_value [
  length:num  # how many rows are occupied
  capacity:num  # how many rows there are
  data:&:@:table-row:_key:_value
]

# One place in a table.
container table-row:_key:_value [
  occupied?:bool
  key:_key
  value:_value
]

# An empty table of 'capacity' rows. It grows when it needs more.
def new-table capacity:num -> result:&:table:_key:_value [
  local-scope
  load-inputs
  capacity <- max capacity, 1
  result <- new {(table _key _value): type}
  rows:&:@:table-row:_key:_value <- new {(table-row _key _value): type}, capacity
  *result <- put *result, capacity:offset, capacity
  *result <- put *result, data:offset, rows
]

# Makes 'value' the value of 'key', in place of any earlier one.
def put-index table:&:table:_key:_value, key:_key, value:_value -> table:&:table:_key:_value [
  local-scope
  load-inputs
  rows:&:@:table-row:_key:_value <- get *table, data:offset
  place:num, known?:bool <- table-row-for-key rows, key
  row:table-row:_key:_value <- merge 1/occupied, key, value
  *rows <- put-index *rows, place, row
  return-if known?
  count:num <- get *table, length:offset
  count <- add count, 1
  *table <- put *table, length:offset, count
  # a search ends at a free row, so keep plenty of them
  capacity:num <- get *table, capacity:offset
  load:num <- divide count, capacity
  crowded?:bool <- greater-than load, 0.75
  return-unless crowded?
  double-table-rows table
]

# The value of 'key'. If it has none, 0, and 'found?' is false.
def index table:&:table:_key:_value, key:_key -> result:_value, found?:bool [
  local-scope
  load-inputs
  rows:&:@:table-row:_key:_value <- get *table, data:offset
  place:num, found? <- table-row-for-key rows, key
  row:table-row:_key:_value <- index *rows, place
  result <- get row, value:offset
]

# The index of the row that holds 'key', or else of the free row where it
# belongs.
def table-row-for-key rows:&:@:table-row:_key:_value, key:_key -> place:num, found?:bool [
  local-scope
  load-inputs
  capacity:num <- length *rows
  place <- hash key
  {
    _, place <- divide-with-remainder place, capacity
    place <- abs place  # a large hash overflows the division
    row:table-row:_key:_value <- index *rows, place
    found? <- get row, occupied?:offset
    return-unless found?
    resident:_key <- get row, key:offset
    found? <- equal resident, key
    return-if found?
    place <- add place, 1
    loop
  }
]

# Moves the entries of 'table' into twice as many rows.
def double-table-rows table:&:table:_key:_value -> table:&:table:_key:_value [
  local-scope
  load-inputs
  cramped:&:@:table-row:_key:_value <- get *table, data:offset
  at:num <- length *cramped
  capacity:num <- add at, at
  roomy:&:@:table-row:_key:_value <- new {(table-row _key _value): type}, capacity
  {
    break-unless at
    at <- subtract at, 1
    row:table-row:_key:_value <- index *cramped, at
    occupied?:bool <- get row, occupied?:offset
    loop-unless occupied?
    key:_key <- get row, key:offset
    place:num <- table-row-for-key roomy, key
    *roomy <- put-index *roomy, place, row
    loop
  }
  *table <- put *table, capacity:offset, capacity
  *table <- put *table, data:offset, roomy
]

# 'n' without its sign.
def abs n:num -> result:num [
  local-scope
  load-inputs
  negative?:bool <- lesser-than n, 0
  return-unless negative?, n
  result <- subtract 0, n
]

scenario table-keeps-the-latest-value-of-a-key [
  local-scope
  ages:&:table:text:num <- new-table 8
  ages <- put-index ages, [oak], 300
  ages <- put-index ages, [oak], 301
  1:num/raw, 2:bool/raw <- index ages, [oak]
  3:num/raw, 4:bool/raw <- index ages, [elm]
  5:num/raw <- get *ages, length:offset
  memory-should-contain [
    1 <- 301
    2 <- 1
    3 <- 0
    4 <- 0
    5 <- 1
  ]
]

scenario table-outgrows-its-first-capacity [
  local-scope
  squares:&:table:num:num <- new-table 1
  n:num <- copy 20
  {
    square:num <- multiply n, n
    squares <- put-index squares, n, square
    n <- subtract n, 1
    loop-if n
  }
  1:num/raw <- index squares, 20
  2:num/raw <- index squares, 7
  3:num/raw <- get *squares, length:offset
  memory-should-contain [
    1 <- 400
    2 <- 49
    3 <- 20
  ]
]

scenario abs-keeps-fractions [
  local-scope
  below:num <- abs -2.5
  above:num <- abs 3
  stash below, above
  trace-should-contain [
    app: 2.5 3
  ]
]
