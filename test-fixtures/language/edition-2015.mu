# Addresses have no refcount, may point inside a block, and are freed by hand.

container account [
  number:number
  balance:number
]

scenario a-field-changes-through-its-address [
  1:address:account <- new account:type
  2:address:number <- get-address *1:address:account, balance:offset
  *2:address:number <- copy 50
  3:account <- copy *1:address:account
  memory-should-contain [
    1 <- 1000
    2 <- 1001
    4 <- 50
  ]
]

scenario an-abandoned-block-is-reused [
  1:address:account <- new account:type
  abandon 1:address:account
  2:address:account <- new account:type
  memory-should-contain [
    2 <- 1000
  ]
]

scenario a-variant-is-reached-by-address [
  10:number-or-point <- merge 1/point, 3, 4
  1:address:point <- maybe-convert 10:number-or-point, p:variant
  2:address:number <- maybe-convert 10:number-or-point, i:variant
  memory-should-contain [
    1 <- 11
    2 <- 0
  ]
]

scenario the-screen-can-be-hidden-and-shown [
  assume-screen 3/width, 1/height
  hide-screen screen
  print screen, [hi]
  show-screen screen
  screen-should-contain [
    .hi .
  ]
]

recipe tally [
  local-scope
  pipe:address:channel <- next-ingredient
  {
    letter:character <- read pipe
    1:number/space:global <- add 1:number/space:global, letter
    loop
  }
]

scenario a-routine-waits-on-a-channel-and-counts-in-a-global [
  global-space:address:array:location <- new location:type, 2
  1:address:channel <- new-channel 1
  2:number <- start-running tally:recipe, 1:address:channel
  write 1:address:channel, 30
  write 1:address:channel, 12
  wait-for-routine 2:number
  3:number <- routine-state 2:number
  4:number <- copy 1:number/space:global
  memory-should-contain [
    3 <- 3
    4 <- 42
  ]
]

# Today's library has a recipe of this name and these types.
recipe space? c:character -> result:boolean [
  reply 1/always
]

scenario a-recipe-may-take-a-later-name-and-new-any-type [
  1:address:array:address:point <- new location:type, 3
  2:character <- copy 97
  3:boolean <- space? 2:character
  memory-should-contain [
    3 <- 1
  ]
]

recipe describe n:_elem -> kind:number [
  reply 1/generic
]

recipe describe c:character -> kind:number [
  reply 2/character
]

scenario a-generic-overload-is-the-last-resort [
  1:number <- describe 97
  2:point <- merge 1, 2
  4:number <- describe 2:point
  memory-should-contain [
    1 <- 2
    4 <- 1
  ]
]

scenario a-condition-may-be-kept-in-a-number [
  1:number <- lesser-than 1, 2
  2:number <- not 1:number
  memory-should-contain [
    1 <- 1
    2 <- 0
  ]
]
