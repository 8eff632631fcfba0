## Text and buffers
#
# A 'text' is the address of an array of characters, so its length is fixed.
# To build one piece by piece, append to a buffer and finish with
# 'buffer-to-array'.

# True if the two texts have the same characters. A null text equals only
# another null text.
def equal a:text, b:text -> result:bool [
  local-scope
  load-inputs
  {
    break-if a
    return-if b, 0/false
    return 1/true
  }
  return-unless b, 0/false
  trace 99, [text-equal], [comparing lengths]
  unchecked:num <- length *a
  other-size:num <- length *b
  result <- equal unchecked, other-size
  return-unless result
  trace 99, [text-equal], [comparing characters]
  {
    break-unless unchecked
    unchecked <- subtract unchecked, 1
    mine:char <- index *a, unchecked
    theirs:char <- index *b, unchecked
    result <- equal mine, theirs
    loop-if result
  }
]

# True if the array is null or has no elements.
def blank? x:&:@:_elem -> result:bool [
  local-scope
  load-inputs
  return-unless x, 1/true
  size:num <- length *x
  result <- equal size, 0
]

scenario texts-are-equal-by-content [
  local-scope
  1:bool/raw <- equal [pear], [pear]
  2:bool/raw <- equal [pear], [bear]
  3:bool/raw <- equal [pear], [pears]
  4:bool/raw <- equal [], []
  memory-should-contain [
    1 <- 1
    2 <- 0
    3 <- 0
    4 <- 1
  ]
]

scenario null-text-is-blank-but-not-the-empty-text [
  local-scope
  nothing:text <- copy 0
  1:bool/raw <- blank? nothing
  2:bool/raw <- equal nothing, []
  3:bool/raw <- equal [], nothing
  4:bool/raw <- equal nothing, nothing
  5:bool/raw <- blank? [ ]
  memory-should-contain [
    1 <- 1
    2 <- 0
    3 <- 0
    4 <- 1
    5 <- 0
  ]
]

## Buffers

# An array that grows as you append to it.
container buffer:_elem [
  length:num  # how many elements of 'data' are in use
  data:&:@:_elem
]

# An empty buffer with room for 'capacity' elements, or for 10 if none is
# given.
def new-buffer capacity:num -> result:&:buffer:_elem [
  local-scope
  load-inputs
  {
    break-if capacity
    capacity <- copy 10
  }
  result <- new {(buffer _elem): type}
  slots:&:@:_elem <- new _elem:type, capacity
  *result <- put *result, data:offset, slots
]

# Doubles the capacity of 'buf', keeping its elements.
def grow-buffer buf:&:buffer:_elem -> buf:&:buffer:_elem [
  local-scope
  load-inputs
  cramped:&:@:_elem <- get *buf, data:offset
  at:num <- length *cramped
  room:num <- add at, at
  roomy:&:@:_elem <- new _elem:type, room
  {
    break-unless at
    at <- subtract at, 1
    element:_elem <- index *cramped, at
    *roomy <- put-index *roomy, at, element
    loop
  }
  *buf <- put *buf, data:offset, roomy
]

# True if the next 'append' must grow the buffer.
def buffer-full? in:&:buffer:_elem -> result:bool [
  local-scope
  load-inputs
  slots:&:@:_elem <- get *in, data:offset
  room:num <- length *slots
  used:num <- get *in, length:offset
  result <- lesser-or-equal room, used
]

# Adds the element 'x' at the end of 'buf'.
def append buf:&:buffer:_elem, x:_elem -> buf:&:buffer:_elem [
  local-scope
  load-inputs
  used:num <- get *buf, length:offset
  {
    slots:&:@:_elem <- get *buf, data:offset
    room:num <- length *slots
    fits?:bool <- lesser-than used, room
    break-if fits?
    grow-buffer buf
    loop
  }
  *slots <- put-index *slots, used, x
  used <- add used, 1
  *buf <- put *buf, length:offset, used
]

# Adds the characters of 'to-text x' at the end of 'buf'.
def append buf:&:buffer:char, x:_elem -> buf:&:buffer:char [
  local-scope
  load-inputs
  description:text <- to-text x
  append buf, description
]

# Adds the character 'c' at the end of 'buf'. A backspace removes the last
# character instead.
def append buf:&:buffer:char, c:char -> buf:&:buffer:char [
  local-scope
  load-inputs
  used:num <- get *buf, length:offset
  {
    erases?:bool <- equal c, 8/backspace
    break-unless erases?
    used <- subtract used, 1
    used <- max used, 0
    *buf <- put *buf, length:offset, used
    return
  }
  {
    slots:text <- get *buf, data:offset
    room:num <- length *slots
    fits?:bool <- lesser-than used, room
    break-if fits?
    grow-buffer buf
    loop
  }
  *slots <- put-index *slots, used, c
  used <- add used, 1
  *buf <- put *buf, length:offset, used
]

# Adds every element of the array 't' at the end of 'buf'.
def append buf:&:buffer:_elem, t:&:@:_elem -> buf:&:buffer:_elem [
  local-scope
  load-inputs
  size:num <- length *t
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    break-unless more?
    element:_elem <- index *t, at
    append buf, element
    at <- add at, 1
    loop
  }
]

# Adds the characters of 't' at the end of 'buf'. Each backspace among them
# removes a character instead.
def append buf:&:buffer:char, t:text -> buf:&:buffer:char [
  local-scope
  load-inputs
  size:num <- length *t
  slots:text <- get *buf, data:offset
  room:num <- length *slots
  used:num <- get *buf, length:offset
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    break-unless more?
    c:char <- index *t, at
    at <- add at, 1
    {
      erases?:bool <- equal c, 8/backspace
      break-unless erases?
      used <- subtract used, 1
      used <- max used, 0
      jump +next-character
    }
    {
      fits?:bool <- lesser-than used, room
      break-if fits?
      grow-buffer buf
      slots <- get *buf, data:offset
      room <- length *slots
    }
    *slots <- put-index *slots, used, c
    used <- add used, 1
    +next-character
    loop
  }
  *buf <- put *buf, length:offset, used
]

# A new array of the elements in the buffer, or null for a null buffer.
def buffer-to-array in:&:buffer:_elem -> result:&:@:_elem [
  local-scope
  load-inputs
  return-unless in, 0/null
  slots:&:@:_elem <- get *in, data:offset
  at:num <- get *in, length:offset
  result <- new _elem:type, at
  {
    break-unless at
    at <- subtract at, 1
    element:_elem <- index *slots, at
    *result <- put-index *result, at, element
    loop
  }
]

scenario buffer-doubles-only-when-full [
  local-scope
  scores:&:buffer:num <- new-buffer 2
  scores <- append scores, 70
  1:bool/raw <- buffer-full? scores
  scores <- append scores, 80
  2:bool/raw <- buffer-full? scores
  scores <- append scores, 90
  slots:&:@:num <- get *scores, data:offset
  stash *slots
  memory-should-contain [
    1 <- 0
    2 <- 1
  ]
  trace-should-contain [
    app: 4 70 80 90 0
  ]
]

scenario buffer-takes-a-whole-array [
  local-scope
  scores:&:buffer:num <- new-buffer 1
  batch:&:@:num <- new-array 7, 8, 9
  scores <- append scores, batch
  all:&:@:num <- buffer-to-array scores
  stash *all
  trace-should-contain [
    app: 3 7 8 9
  ]
]

scenario character-buffer-describes-other-values [
  local-scope
  line:&:buffer:char <- new-buffer 1
  line <- append line, [route ]
  line <- append line, 66
  sign:text <- buffer-to-array line
  stash sign
  trace-should-contain [
    app: route 66
  ]
]

scenario backspace-erases-from-a-buffer-until-it-is-empty [
  local-scope
  line:&:buffer:char <- new-buffer
  backspace:char <- copy 8
  line <- append line, backspace
  keys:text <- new [~cax~t]
  keys <- replace keys, 126/~, backspace
  line <- append line, keys
  typed:text <- buffer-to-array line
  stash typed
  trace-should-contain [
    app: cat
  ]
]

## Building texts

# A new text of all the ingredients, one after another. Any but the first may
# be of any type. Null texts are left out.
def append first:text -> result:text [
  local-scope
  load-inputs
  joined:&:buffer:char <- new-buffer 32
  piece:text <- copy first
  {
    {
      break-unless piece
      append joined, piece
    }
    piece, given?:bool <- next-input
    loop-if given?
  }
  result <- buffer-to-array joined
]

# A new text like 'template', with each '_' replaced by the next of the texts
# that follow it. Underscores left over stay as they are.
def interpolate template:text -> result:text [
  local-scope
  load-inputs
  size:num <- length *template
  filled:&:buffer:char <- new-buffer size
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    break-unless more?
    c:char <- index *template, at
    at <- add at, 1
    {
      hole?:bool <- equal c, 95/underscore
      break-unless hole?
      filling:text, given?:bool <- next-input
      break-unless given?
      append filled, filling
      jump +next-character
    }
    append filled, c
    +next-character
    loop
  }
  result <- buffer-to-array filled
]

# A new text of the characters from 'start' up to but not including 'end'. It
# stops early at the end of 'buf'.
def copy-range buf:text, start:num, end:num -> result:text [
  local-scope
  load-inputs
  from:num <- length *buf
  from <- min from, end
  to:num <- subtract from, start
  to <- max to, 0
  result <- new character:type, to
  {
    break-unless to
    from <- subtract from, 1
    to <- subtract to, 1
    c:char <- index *buf, from
    *result <- put-index *result, to, c
    loop
  }
]

# Changes every 'oldc' in 's' to 'newc', in place, starting at index 'from'.
def replace s:text, oldc:char, newc:char, from:num/optional -> s:text [
  local-scope
  load-inputs
  size:num <- length *s
  {
    from <- find-next s, oldc, from
    found?:bool <- lesser-than from, size
    break-unless found?
    *s <- put-index *s, from, newc
    from <- add from, 1
    loop
  }
]

scenario append-joins-any-values-and-skips-null [
  local-scope
  nothing:text <- copy 0
  joined:text <- append nothing, [catch], nothing, -22
  stash joined
  trace-should-contain [
    app: catch-22
  ]
]

scenario interpolate-fills-holes-in-order [
  local-scope
  line:text <- interpolate [_ of _ and _], [a], [threes]
  stash line
  trace-should-contain [
    app: a of threes and _
  ]
]

scenario copy-range-stops-at-the-end-of-the-text [
  local-scope
  middle:text <- copy-range [planet], 1, 4
  tail:text <- copy-range [planet], 3, 99
  beyond:text <- copy-range [planet], 8, 9
  size:num <- length *beyond
  stash middle, tail, size
  trace-should-contain [
    app: lan net 0
  ]
]

scenario replace-starts-where-it-is-told [
  local-scope
  all:text <- new [a-b-c]
  all <- replace all, 45/minus, 43/plus
  later:text <- new [a-b-c]
  later <- replace later, 45/minus, 43/plus, 2
  stash all, later
  trace-should-contain [
    app: a+b+c a-b+c
  ]
]

## Searching

# The index of the first 'pattern' at or after 'idx'. If there is none, the
# length of the text (or 'idx', if that is greater).
def find-next text:text, pattern:char, idx:num -> next-index:num [
  local-scope
  load-inputs
  size:num <- length *text
  next-index <- copy idx
  {
    inside?:bool <- lesser-than next-index, size
    break-unless inside?
    c:char <- index *text, next-index
    hit?:bool <- equal c, pattern
    break-if hit?
    next-index <- add next-index, 1
    loop
  }
]

# The index where 'pattern' next starts, at or after 'idx'. If it does not
# occur, the length of the text (or 'idx', if that is greater).
def find-next text:text, pattern:text, idx:num -> next-index:num [
  local-scope
  load-inputs
  size:num <- length *text
  next-index <- copy idx
  {
    inside?:bool <- lesser-than next-index, size
    break-unless inside?
    hit?:bool <- match-at text, pattern, next-index
    break-if hit?
    next-index <- add next-index, 1
    loop
  }
]

# True if 'pattern' occurs in 'text' starting exactly at 'idx'.
def match-at text:text, pattern:text, idx:num -> result:bool [
  local-scope
  load-inputs
  unchecked:num <- length *pattern
  at:num <- add idx, unchecked
  size:num <- length *text
  result <- lesser-or-equal at, size
  {
    break-unless result
    break-unless unchecked
    unchecked <- subtract unchecked, 1
    at <- subtract at, 1
    wanted:char <- index *pattern, unchecked
    actual:char <- index *text, at
    result <- equal wanted, actual
    loop
  }
]

scenario find-next-gives-the-length-for-a-miss [
  local-scope
  1:num/raw <- find-next [mississippi], 115/s, 4
  2:num/raw <- find-next [mississippi], 109/m, 1
  3:num/raw <- find-next [mississippi], [ssip], 0
  4:num/raw <- find-next [mississippi], [pie], 0
  memory-should-contain [
    1 <- 5
    2 <- 11
    3 <- 5
    4 <- 11
  ]
]

scenario match-at-needs-the-whole-pattern-to-fit [
  local-scope
  1:bool/raw <- match-at [stone], [one], 2
  2:bool/raw <- match-at [stone], [one], 1
  3:bool/raw <- match-at [stone], [ones], 2
  4:bool/raw <- match-at [stone], [], 5
  memory-should-contain [
    1 <- 1
    2 <- 0
    3 <- 0
    4 <- 1
  ]
]

## Taking texts apart

# True for Unicode's white space and separators, and for its two marks of
# writing direction.
def space? c:char -> result:bool [
  local-scope
  load-inputs
  # the codes in rising order, so that ASCII is decided early
  below?:bool <- lesser-than c, 9/tab
  return-if below?, 0/false
  result <- lesser-or-equal c, 13/carriage-return
  return-if result
  result <- equal c, 32/space
  below? <- lesser-than c, 133/next-line
  return-if below?
  next-line?:bool <- equal c, 133
  no-break?:bool <- equal c, 160
  ogham?:bool <- equal c, 5760
  typographic?:bool <- lesser-or-equal 8192/en-quad, c, 8202/hair-space
  direction?:bool <- lesser-or-equal 8206, c, 8207
  separator?:bool <- lesser-or-equal 8232/line, c, 8233/paragraph
  narrow?:bool <- equal c, 8239
  mathematical?:bool <- equal c, 8287
  ideographic?:bool <- equal c, 12288
  result <- or next-line?, no-break?, ogham?, typographic?, direction?
  result <- or result, separator?, narrow?, mathematical?, ideographic?
]

# A new text like 's' without the white space at its start and end.
def trim s:text -> result:text [
  local-scope
  load-inputs
  end:num <- length *s
  {
    break-unless end
    last:num <- subtract end, 1
    c:char <- index *s, last
    padding?:bool <- space? c
    break-unless padding?
    end <- copy last
    loop
  }
  start:num <- copy 0
  {
    break-unless end
    c <- index *s, start
    padding? <- space? c
    break-unless padding?
    start <- add start, 1
    loop
  }
  result <- copy-range s, start, end
]

# The pieces of 's' between occurrences of 'delim'. An empty text has no
# pieces. If 's' ends with 'delim', the last piece is null.
def split s:text, delim:char -> result:&:@:text [
  local-scope
  load-inputs
  size:num <- length *s
  pieces:num <- min size, 1
  at:num <- copy size
  {
    break-unless at
    at <- subtract at, 1
    c:char <- index *s, at
    cut?:bool <- equal c, delim
    loop-unless cut?
    pieces <- add pieces, 1
    loop
  }
  result <- new {(address array character): type}, pieces
  filled:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    break-unless more?
    cut:num <- find-next s, delim, at
    piece:text <- copy-range s, at, cut
    *result <- put-index *result, filled, piece
    piece <- copy 0  # the next call would overwrite it without letting go
    filled <- add filled, 1
    at <- add cut, 1
    loop
  }
]

# What comes before the first 'delim', and what comes after it. Without a
# 'delim', the second is empty.
def split-first text:text, delim:char -> x:text, y:text [
  local-scope
  load-inputs
  cut:num <- find-next text, delim, 0
  x <- copy-range text, 0, cut
  cut <- add cut, 1
  size:num <- length *text
  y <- copy-range text, cut, size
]

# The number that the decimal digits of 'in' spell. Any other character, a
# sign included, gives 0 and sets 'error?'.
def parse-whole-number in:text -> out:num, error?:bool [
  local-scope
  load-inputs
  size:num <- length *in
  out <- copy 0
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    return-unless more?, out, 0/no-error
    c:char <- index *in, at
    digit:num <- subtract c, 48/zero
    valid?:bool <- lesser-or-equal 0, digit, 9
    break-unless valid?
    out <- multiply out, 10
    out <- add out, digit
    at <- add at, 1
    loop
  }
  return 0, 1/error
]

# The value of the digit with this code: 7 for 55. The code of any other
# character gives 0 and sets 'error?'.
def character-code-to-digit character-code:num -> result:num, error?:bool [
  local-scope
  load-inputs
  result <- subtract character-code, 48/zero
  valid?:bool <- lesser-or-equal 0, result, 9
  return-if valid?, result, 0/no-error
  return 0, 1/error
]

scenario space-knows-unicode [
  local-scope
  1:bool/raw <- space? 10/newline
  2:bool/raw <- space? 8201/thin-space
  3:bool/raw <- space? 8203/zero-width
  4:bool/raw <- space? 31/unit-separator
  memory-should-contain [
    1 <- 1
    2 <- 1
    3 <- 0
    4 <- 0
  ]
]

scenario trim-keeps-inner-spaces [
  local-scope
  words:text <- trim [  to be ]
  letter:text <- trim [ x ]
  nothing:text <- trim [   ]
  all:text <- append [<], words, [|], letter, [|], nothing, [>]
  stash all
  trace-should-contain [
    app: <to be|x|>
  ]
]

scenario split-keeps-empty-pieces [
  local-scope
  fields:&:@:text <- split [x,,yz,], 44/comma
  1:num/raw <- length *fields
  field:text <- index *fields, 1
  2:bool/raw <- equal field, []
  field <- index *fields, 2
  3:bool/raw <- equal field, [yz]
  field <- index *fields, 3
  4:bool/raw <- blank? field
  fields <- split [], 44/comma
  5:num/raw <- length *fields
  memory-should-contain [
    1 <- 4
    2 <- 1
    3 <- 1
    4 <- 1
    5 <- 0
  ]
]

scenario split-first-cuts-once [
  local-scope
  key:text, value:text <- split-first [k=v=w], 61/=
  whole:text, nothing:text <- split-first [plain], 61/=
  size:num <- length *nothing
  stash key, value, whole, size
  trace-should-contain [
    app: k v=w plain 0
  ]
]

scenario only-digits-make-a-whole-number [
  local-scope
  1:num/raw, 2:bool/raw <- parse-whole-number [907]
  3:num/raw, 4:bool/raw <- parse-whole-number [12:]
  5:num/raw, 6:bool/raw <- character-code-to-digit 55
  7:num/raw, 8:bool/raw <- character-code-to-digit 65
  memory-should-contain [
    1 <- 907
    2 <- 0
    3 <- 0
    4 <- 1
    5 <- 7
    6 <- 0
    7 <- 0
    8 <- 1
  ]
]
