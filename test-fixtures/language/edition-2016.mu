# Only a shared address is counted.

scenario a-shared-block-is-freed-by-its-count [
  1:address:shared:point <- new point:type
  2:address:number <- get-address *1:address:shared:point, y:offset
  3:address:shared:point <- copy 1:address:shared:point
  4:number <- copy 1000:number/raw
  1:address:shared:point <- copy 0
  3:address:shared:point <- copy 0
  5:address:shared:point <- new point:type
  memory-should-contain [
    2 <- 1002
    4 <- 2
    5 <- 1000
  ]
]

recipe count-ends from:address:shared:point -> ends:number [
  reply 1
]

recipe count-ends from:address:shared:point, to:address:shared:point -> ends:number [
  reply 2
]

scenario an-overload-is-not-passed-over-for-its-addresses [
  1:address:shared:point <- new point:type
  2:number <- count-ends 1:address:shared:point, 1:address:shared:point
  memory-should-contain [
    2 <- 2
  ]
]

scenario types-may-be-mixed-in-equal-and-copy [
  1:number <- copy 97
  2:character <- copy 97
  3:boolean <- equal 1:number, 2:character
  4:boolean <- copy 1:number
  memory-should-contain [
    3 <- 1
    4 <- 97
  ]
]

scenario a-sandbox-stashes-only-what-its-code-does [
  local-scope
  code:address:shared:array:character <- new [stash 7]
  _, _, _, stashes:address:shared:array:character <- run-interactive code
  1:number/raw <- length *stashes
  memory-should-contain [
    1 <- 2  # '7' and a newline
  ]
]

recipe to-text b:boolean -> word:address:shared:array:character [
  local-scope
  word <- new [maybe]
]

scenario a-number-is-not-shown-as-a-boolean [
  local-scope
  dozen:number <- copy 12
  sure?:boolean <- copy 1/true
  stash dozen, sure?
  trace-should-contain [
    app: 12 maybe
  ]
]
