## Duplex lists
#
# Lists that can be walked both ways. Neighbours point at each other, so their
# refcounts never reach 0: a node is reclaimed only once it has been removed.

# A node of a doubly linked list.
container duplex-list:_elem [
  value:_elem
  next:&:duplex-list:_elem  # null in the last node
  prev:&:duplex-list:_elem  # null in the first node
]

# Adds a node for 'x' in front of the list 'in', and gives that node.
def push x:_elem, in:&:duplex-list:_elem/contained-in:result -> result:&:duplex-list:_elem [
  local-scope
  load-inputs
  result <- new {(duplex-list _elem): type}
  *result <- put *result, value:offset, x
  return-unless in
  *result <- put *result, next:offset, in
  *in <- put *in, prev:offset, result
]

# The value in the node 'in', or 0 if that is null.
def first in:&:duplex-list:_elem -> result:_elem [
  local-scope
  load-inputs
  {
    break-unless in
    result <- get *in, value:offset
  }
]

# The node after 'in'. Null at the end of the list, and for null.
def next in:&:duplex-list:_elem -> result:&:duplex-list:_elem/contained-in:in [
  local-scope
  load-inputs
  {
    break-unless in
    result <- get *in, next:offset
  }
]

# The node before 'in'. Null at the start of the list, and for null.
def prev in:&:duplex-list:_elem -> result:&:duplex-list:_elem/contained-in:in [
  local-scope
  load-inputs
  {
    break-unless in
    result <- get *in, prev:offset
  }
]

# The final node of the list, or null if it is empty.
def last in:&:duplex-list:_elem -> result:&:duplex-list:_elem [
  local-scope
  load-inputs
  {
    break-unless in
    result <- copy in
    in <- get *in, next:offset
    loop
  }
]

# The number of nodes from 'l' to the end of its list.
def length l:&:duplex-list:_elem -> result:num [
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

# True if the values from the node 'x' on start with the elements of 'y'.
def match x:&:duplex-list:_elem, y:&:@:_elem -> result:bool [
  local-scope
  load-inputs
  size:num <- length *y
  matched:num <- copy 0
  {
    result <- equal matched, size
    break-if result
    break-unless x
    actual:_elem <- get *x, value:offset
    wanted:_elem <- index *y, matched
    same?:bool <- equal actual, wanted
    matched <- add matched, 1
    x <- get *x, next:offset
    loop-if same?
  }
]

scenario duplex-list-walks-both-ways [
  local-scope
  head:&:duplex-list:num <- push 20, 0
  head <- push 10, head
  node:&:duplex-list:num <- last head
  1:num/raw <- first node
  node <- prev node
  2:bool/raw <- equal node, head
  3:num/raw <- length node
  node <- prev node
  node <- next node
  4:num/raw <- first node
  memory-should-contain [
    1 <- 20
    2 <- 1
    3 <- 2
    4 <- 0  # off the end, everything is null
  ]
]

scenario duplex-list-matches-a-prefix [
  local-scope
  word:&:duplex-list:char <- push 111/o, 0
  word <- insert word, [ak]
  1:bool/raw <- match word, [oa]
  2:bool/raw <- match word, [oak]
  3:bool/raw <- match word, [oaks]
  4:bool/raw <- match word, [oat]
  memory-should-contain [
    1 <- 1
    2 <- 1
    3 <- 0
    4 <- 0
  ]
]

## Adding nodes

# Adds a node for 'x' just after the node 'in'.
def insert x:_elem, in:&:duplex-list:_elem -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  ahead:&:duplex-list:_elem <- get *in, next:offset
  added:&:duplex-list:_elem <- new {(duplex-list _elem): type}
  *added <- merge x, ahead, in
  *in <- put *in, next:offset, added
  return-unless ahead
  *ahead <- put *ahead, prev:offset, added
]

# Adds a node for each element of the array 'new', just after the node 'in'.
def insert in:&:duplex-list:_elem, new:&:@:_elem -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  return-unless in
  return-unless new
  # last element first, so that each goes in at the same place
  at:num <- length *new
  {
    break-unless at
    at <- subtract at, 1
    element:_elem <- index *new, at
    insert element, in
    loop
  }
]

# Links the whole list 'start' in just after the node 'in'.
def splice in:&:duplex-list:_elem, start:&:duplex-list:_elem/contained-in:in -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  return-unless in
  return-unless start
  ahead:&:duplex-list:_elem <- get *in, next:offset
  *start <- put *start, prev:offset, in
  *in <- put *in, next:offset, start
  return-unless ahead
  seam:&:duplex-list:_elem <- last start
  *ahead <- put *ahead, prev:offset, seam
  *seam <- put *seam, next:offset, ahead
]

# Links the list 'new' on at the end of the list 'in', which must not be empty.
def append in:&:duplex-list:_elem, new:&:duplex-list:_elem/contained-in:in -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  return-unless new
  seam:&:duplex-list:_elem <- last in
  *new <- put *new, prev:offset, seam
  *seam <- put *seam, next:offset, new
]

scenario duplex-list-insert-links-both-neighbours [
  local-scope
  word:&:duplex-list:char <- push 98/b, 0
  word <- insert 100/d, word
  word <- insert word, [ir]
  stash word
  node:&:duplex-list:char <- last word
  node <- prev node
  node <- prev node
  stash node
  trace-should-contain [
    app: b <-> i <-> r <-> d
    app: i <-> r <-> d
  ]
]

scenario duplex-lists-join-in-the-middle-or-at-the-end [
  local-scope
  outer:&:duplex-list:num <- push 4, 0
  outer <- push 1, outer
  inner:&:duplex-list:num <- push 3, 0
  inner <- push 2, inner
  outer <- splice outer, inner
  node:&:duplex-list:num <- push 5, 0
  outer <- append outer, node
  node <- prev node
  node <- prev node
  stash outer, [and], node
  trace-should-contain [
    app: 1 <-> 2 <-> 3 <-> 4 <-> 5 and 3 <-> 4 <-> 5
  ]
]

## Removing nodes

# Unlinks the node 'x' from the list 'in'. Keep the product: the list starts
# elsewhere if 'x' was its first node.
def remove x:&:duplex-list:_elem/contained-in:in, in:&:duplex-list:_elem -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  return-unless x
  behind:&:duplex-list:_elem <- get *x, prev:offset
  ahead:&:duplex-list:_elem <- get *x, next:offset
  *x <- put *x, prev:offset, 0/null
  *x <- put *x, next:offset, 0/null
  {
    break-unless ahead
    *ahead <- put *ahead, prev:offset, behind
  }
  return-unless behind, ahead
  *behind <- put *behind, next:offset, ahead
]

# Unlinks 'n' nodes from the list 'in', starting at 'x', or as many as there
# are.
def remove x:&:duplex-list:_elem/contained-in:in, n:num, in:&:duplex-list:_elem -> in:&:duplex-list:_elem [
  local-scope
  load-inputs
  {
    return-unless x
    more?:bool <- greater-than n, 0
    return-unless more?
    doomed:&:duplex-list:_elem <- copy x
    x <- get *x, next:offset
    was-first?:bool <- equal doomed, in
    remove doomed, in
    {
      break-unless was-first?
      in <- copy x
    }
    n <- subtract n, 1
    loop
  }
]

# Unlinks the nodes after 'start' and before 'end', or all those after 'start'
# if 'end' is null. They become a list of their own.
def remove-between start:&:duplex-list:_elem, end:&:duplex-list:_elem/contained-in:start -> start:&:duplex-list:_elem [
  local-scope
  load-inputs
  removed:&:duplex-list:_elem <- get *start, next:offset
  adjacent?:bool <- equal removed, end
  return-if adjacent?
  assert removed, [malformed duplex list]
  {
    break-unless end
    last-removed:&:duplex-list:_elem <- get *end, prev:offset
    assert last-removed, [malformed duplex list - 2]
    *last-removed <- put *last-removed, next:offset, 0/null
    *end <- put *end, prev:offset, start
  }
  *removed <- put *removed, prev:offset, 0/null
  *start <- put *start, next:offset, end
  <duplex-list-range-removed>
]

scenario duplex-list-remove-may-move-the-head [
  local-scope
  word:&:duplex-list:char <- push 115/s, 0
  word <- insert word, [tart]
  word <- remove word, word
  stash word
  second:&:duplex-list:char <- next word
  word <- remove second, 2, word
  stash word
  word <- remove word, 9, word
  stash word
  trace-should-contain [
    app: t <-> a <-> r <-> t
    app: t <-> t
    app: []
  ]
]

scenario remove-between-leaves-two-whole-lists [
  local-scope
  word:&:duplex-list:char <- push 102/f, 0
  word <- insert word, [oam]
  cut:&:duplex-list:char <- next word
  end:&:duplex-list:char <- last word
  word <- remove-between word, end
  stash word, [and], cut
  word <- remove-between word, 0
  stash word
  trace-should-contain [
    app: f <-> m and o <-> a
    app: f
  ]
]

## Describing

# All the values from 'in' on, as in '1 <-> 2 <-> 3'. The empty list is '[]'.
def to-text in:&:duplex-list:_elem -> result:text [
  local-scope
  load-inputs
  picture:&:buffer:char <- new-buffer 64
  to-buffer in, picture
  result <- buffer-to-array picture
]

# Like 'to-text', but stops after seven values, so it is safe on a cycle.
def to-text-line in:&:duplex-list:_elem -> result:text [
  local-scope
  load-inputs
  picture:&:buffer:char <- new-buffer 64
  to-buffer in, picture, 6/links
  result <- buffer-to-array picture
]

# Appends the values from 'in' on to 'buf'. An optional number limits how many
# links it follows before it writes '...'.
def to-buffer in:&:duplex-list:_elem, buf:&:buffer:char -> buf:&:buffer:char [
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
    append buf, [ <-> ]
    loop-unless limited?
    break-unless links
    links <- subtract links, 1
    loop
  }
  append buf, [...]
]

# Prints the values from 'x' on to standard output, for debugging. Each line
# of a list of characters starts with the address of its first node.
def dump-from x:&:duplex-list:_elem [
  local-scope
  load-inputs
  $print x, [: ]
  {
    break-unless x
    value:_elem <- get *x, value:offset
    x <- get *x, next:offset
    $print value, [ ]
    ends-line?:bool <- equal value, 10/newline
    loop-unless ends-line?
    $print 10/newline, x, [: ]
    loop
  }
  $print 10/newline, [---], 10/newline
]

scenario long-duplex-list-is-cut-short-only-on-a-line [
  local-scope
  word:&:duplex-list:char <- push 49/one, 0
  word <- insert word, [2345678]
  whole:text <- to-text word
  stash word
  stash whole
  trace-should-contain [
    app: 1 <-> 2 <-> 3 <-> 4 <-> 5 <-> 6 <-> 7 <-> ...
    app: 1 <-> 2 <-> 3 <-> 4 <-> 5 <-> 6 <-> 7 <-> 8
  ]
]
