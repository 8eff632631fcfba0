## Tables in editions 2015 and 2016

# Makes 'value' the value of 'key'. Later editions call this 'put-index'.
def put table:&:table:_key:_value, key:_key, value:_value -> table:&:table:_key:_value [
  local-scope
  load-inputs
  table <- put-index table, key, value
]

scenario put-stores-in-a-table [
  local-scope
  squares:&:table:num:num <- new-table 4
  squares <- put squares, 3, 9
  1:num/raw <- index squares, 3
  memory-should-contain [
    1 <- 9
  ]
]
