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
