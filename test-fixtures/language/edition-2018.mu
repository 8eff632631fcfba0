# An address is an allocation id and a location.

scenario a-reused-block-has-a-new-id [
  10:&:num <- new num:type
  12:&:num <- copy 10:&:num
  abandon 10:&:num
  14:&:num <- new num:type
  16:num <- deaddress 14:&:num
  17:bool <- equal 12:&:num, 14:&:num
  memory-should-contain [
    12 <- 0
    13 <- 1000
    14 <- 1
    16 <- 1000
    17 <- 0
  ]
]

scenario null-true-and-false-are-words [
  local-scope
  nothing:text <- copy null
  1:bool/raw <- equal nothing, null
  2:bool/raw <- or false, true
  memory-should-contain [
    1 <- 1
    2 <- 1
  ]
]

scenario a-stale-address-is-caught [
  local-scope
  _, errors:text <- run-sandboxed [a:&:num <- new num:type
b:&:num <- copy a
abandon a
n:num <- copy *b]
  stash errors
  trace-should-contain [
    app: address is already abandoned in 'n:num <- copy *b'
  ]
]
