## Lists
#
# A list is the address of its first node, and null is the empty list.

# A node of a singly linked list.
container list:_elem [
  value:_elem
  next:&:list:_elem  # null in the last node
]

# A list of 'x' followed by the nodes of 'l', which it shares.
def push x:_elem, l:&:list:_elem -> result:&:list:_elem/contained-in:l [
  local-scope
  load-inputs
  result <- new {(list _elem): type}
  *result <- merge x, l
]

# The value in the first node. The list must not be empty.
def first in:&:list:_elem -> result:_elem [
  local-scope
  load-inputs
  result <- get *in, value:offset
]

# The list after its first node. The list must not be empty.
def rest in:&:list:_elem -> result:&:list:_elem/contained-in:in [
  local-scope
  load-inputs
  result <- get *in, next:offset
]

# The number of nodes in the list.
def length l:&:list:_elem -> result:num [
  local-scope
  load-inputs
  result <- copy 0
  {
    return-unless l
    l <- get *l, next:offset
    result <- add result, 1
    loop
  }
]

# Adds a node for 'x' just after the node 'in'.
def insert x:_elem, in:&:list:_elem -> in:&:list:_elem [
  local-scope
  load-inputs
  tail:&:list:_elem <- get *in, next:offset
  added:&:list:_elem <- push x, tail
  *in <- put *in, next:offset, added
]

# Unlinks the node 'x' from the list 'in'. Keep the product: the list starts
# elsewhere if 'x' was its first node.
def remove x:&:list:_elem/contained-in:in, in:&:list:_elem -> in:&:list:_elem [
  local-scope
  load-inputs
  return-unless x
  tail:&:list:_elem <- get *x, next:offset
  *x <- put *x, next:offset, 0/null
  was-first?:bool <- equal in, x
  return-if was-first?, tail
  node:&:list:_elem <- copy in
  {
    return-unless node
    behind:&:list:_elem <- copy node
    node <- get *behind, next:offset
    reached?:bool <- equal node, x
    loop-unless reached?
  }
  *behind <- put *behind, next:offset, tail
]

# A new list of the values of 'list' in the opposite order, followed by the
# list 'temp' if that is given.
def reverse list:&:list:_elem, temp:&:list:_elem/contained-in:result -> result:&:list:_elem [
  local-scope
  load-inputs
  result <- copy temp
  {
    return-unless list
    value:_elem <- get *list, value:offset
    added:&:list:_elem <- new {(list _elem): type}
    *added <- merge value, result
    result <- copy added
    list <- get *list, next:offset
    loop
  }
]

# All the values, as in '1 -> 2 -> 3'. The empty list is '[]'.
def to-text in:&:list:_elem -> result:text [
  local-scope
  load-inputs
  picture:&:buffer:char <- new-buffer 64
  to-buffer in, picture
  result <- buffer-to-array picture
]

# Like 'to-text', but stops after seven values, so it is safe on a cycle.
def to-text-line in:&:list:_elem -> result:text [
  local-scope
  load-inputs
  picture:&:buffer:char <- new-buffer 64
  to-buffer in, picture, 6/links
  result <- buffer-to-array picture
]

# Appends the values of the list to 'buf'. An optional number limits how many
# links it follows before it writes '...'.
def to-buffer in:&:list:_elem, buf:&:buffer:char -> buf:&:buffer:char [
  local-scope
  load-inputs
  links:num, limited?:bool <- next-input
  {
    break-if in
    append buf, [[]]
    return
  }
  {
    value:_elem <- get *in, value:offset
    append buf, value
    in <- get *in, next:offset
    return-unless in
    append buf, [ -> ]
    loop-unless limited?
    break-unless links
    links <- subtract links, 1
    loop
  }
  append buf, [...]
]

scenario pushing-onto-a-list-shares-its-nodes [
  local-scope
  short:&:list:num <- push 20, 0
  long:&:list:num <- push 10, short
  tail:&:list:num <- rest long
  1:bool/raw <- equal tail, short
  2:num/raw <- first long
  3:num/raw <- length long
  4:num/raw <- length short
  memory-should-contain [
    1 <- 1
    2 <- 10
    3 <- 2
    4 <- 1
  ]
]

scenario list-insert-goes-after-the-node [
  local-scope
  stops:&:list:text <- push [home], 0
  stops <- insert [work], stops
  stops <- insert [cafe], stops
  stash stops
  trace-should-contain [
    app: home -> cafe -> work
  ]
]

scenario list-remove-finds-a-node-anywhere [
  local-scope
  digits:&:list:num <- push 5, 0
  fourth:&:list:num <- push 4, digits
  digits <- push 3, fourth
  digits <- push 2, digits
  digits <- push 1, digits
  digits <- remove fourth, digits
  stash digits
  digits <- remove digits, digits
  stash digits
  trace-should-contain [
    app: 1 -> 2 -> 3 -> 5
    app: 2 -> 3 -> 5
  ]
]

scenario list-reverse-leaves-the-original [
  local-scope
  up:&:list:num <- push 9, 0
  up <- push 8, up
  down:&:list:num <- reverse up
  stash up, [and], down
  trace-should-contain [
    app: 8 -> 9 and 9 -> 8
  ]
]

scenario list-description-survives-a-cycle [
  local-scope
  ring:&:list:num <- copy 0
  stash ring
  ring <- push 1, ring
  *ring <- put *ring, next:offset, ring
  stash ring
  trace-should-contain [
    app: []
    app: 1 -> 1 -> 1 -> 1 -> 1 -> 1 -> 1 -> ...
  ]
]
