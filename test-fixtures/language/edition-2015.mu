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
