## Duplex lists in editions 2015 and 2016

# Links the whole list 'start' in just after the node 'in'. Later editions call
# this 'splice'.
def insert-range in:&:duplex-list:_elem, start:&:duplex-list:_elem/contained-in:in -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  splice in, start
]

scenario insert-range-splices [
  local-scope
  head:&:duplex-list:num <- push 1, 0
  extra:&:duplex-list:num <- push 2, 0
  head <- insert-range head, extra
  stash head
  trace-should-contain [
    app: 1 <-> 2
  ]
]
