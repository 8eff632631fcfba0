## Streams

# An array, and how far into it a reader has got.
container stream:_elem [
  index:num  # of the next element to read
  data:&:@:_elem
]

# A stream at the start of the array 's', or null for a null array.
def new-stream s:&:@:_elem -> result:&:stream:_elem [
  local-scope
  load-inputs
  {
    break-unless s
    result <- new {(stream _elem): type}
    *result <- merge 0/index, s
  }
]

# Goes back to the start of the stream.
def rewind in:&:stream:_elem -> in:&:stream:_elem [
  local-scope
  load-inputs
  {
    break-unless in
    *in <- put *in, index:offset, 0
  }
]

# Takes the next element. At the end it gives 0 and sets 'empty?'.
def read in:&:stream:_elem -> result:_elem, empty?:bool, in:&:stream:_elem [
  local-scope
  load-inputs
  assert in, [cannot read; stream has no data]
  result, empty? <- peek in
  return-if empty?
  position:num <- get *in, index:offset
  position <- add position, 1
  *in <- put *in, index:offset, position
]

# What 'read' would give, without moving on.
def peek in:&:stream:_elem -> result:_elem, empty?:bool [
  local-scope
  load-inputs
  assert in, [cannot peek; stream has no data]
  elements:&:@:_elem <- get *in, data:offset
  size:num <- length *elements
  position:num <- get *in, index:offset
  empty? <- lesser-or-equal size, position
  {
    break-if empty?
    result <- index *elements, position
  }
]

# Takes the characters up to the next newline, and drops that newline.
def read-line in:&:stream:char -> result:text, in:&:stream:char [
  local-scope
  load-inputs
  assert in, [cannot read-line; stream has no data]
  characters:text <- get *in, data:offset
  line-start:num <- get *in, index:offset
  line-end:num <- find-next characters, 10/newline, line-start
  following:num <- add line-end, 1
  *in <- put *in, index:offset, following
  result <- copy-range characters, line-start, line-end
]

# True if there is nothing left to read.
def end-of-stream? in:&:stream:_elem -> result:bool [
  local-scope
  load-inputs
  assert in, [cannot check end-of-stream?; stream has no data]
  _, result <- peek in
]

scenario stream-gives-each-element-once-until-rewound [
  local-scope
  values:&:@:num <- new-array 6
  numbers:&:stream:num <- new-stream values
  1:num/raw <- peek numbers
  2:num/raw, 3:bool/raw <- read numbers
  4:num/raw, 5:bool/raw <- read numbers
  numbers <- rewind numbers
  6:num/raw <- read numbers
  memory-should-contain [
    1 <- 6
    2 <- 6
    3 <- 0
    4 <- 0
    5 <- 1
    6 <- 6
  ]
]

scenario stream-reads-a-last-line-with-no-newline [
  local-scope
  poem:&:stream:char <- new-stream [roses
violets]
  line:text <- read-line poem
  over?:bool <- end-of-stream? poem
  stash line, over?
  line <- read-line poem
  over? <- end-of-stream? poem
  stash line, over?
  trace-should-contain [
    app: roses 0
    app: violets 1
  ]
]
