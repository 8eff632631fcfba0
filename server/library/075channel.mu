## Channels
#
# A channel carries values from one routine to another, first in, first out.
# The writer holds its sink and the reader its source. A writer waits while the
# channel is full, and a reader while it is empty.

# The queue that a source and a sink share: a ring of slots. The slot at
# 'first-free' is always blank, which tells a full ring from an empty one.
container channel:_elem [
  lock:bool  # held while a routine reads or writes
  first-full:num  # the slot to read next
  first-free:num  # the slot to write next
  data:&:@:_elem
  closed?:bool
]

# The end of a channel to read from.
container source:_elem [
  chan:&:channel:_elem
]

# The end of a channel to write to.
container sink:_elem [
  chan:&:channel:_elem
]

# The two ends of a new channel that holds up to 'capacity' values.
def new-channel capacity:num -> in:&:source:_elem, out:&:sink:_elem [
  local-scope
  load-inputs
  chan:&:channel:_elem <- new {(channel _elem): type}
  slots:num <- add capacity, 1
  ring:&:@:_elem <- new _elem:type, slots
  *chan <- put *chan, data:offset, ring
  in <- new {(source _elem): type}
  out <- new {(sink _elem): type}
  *in <- merge chan
  *out <- merge chan
]

# Sends 'val', waiting for room if need be. The reader gets a deep copy, so the
# two routines share no memory. A closed channel drops the value.
def write out:&:sink:_elem, val:_elem -> out:&:sink:_elem [
  local-scope
  load-inputs
  assert out, [write to null channel]
  chan:&:channel:_elem <- get *out, chan:offset
  <channel-write-initial>
  ring:&:@:_elem <- get *chan, data:offset
  slots:num <- length *ring
  lock:location <- get-location *chan, lock:offset
  {
    current-routine-is-unblocked
    closed?:bool <- get *chan, closed?:offset
    return-if closed?
    wait-for-reset-then-set lock
    tail:num <- get *chan, first-free:offset
    following:num <- add tail, 1
    {
      inside?:bool <- lesser-than following, slots
      break-if inside?
      following <- copy 0
    }
    head:num <- get *chan, first-full:offset
    full?:bool <- equal following, head
    break-unless full?
    reset lock
    current-routine-is-blocked
    switch
    loop
  }
  {
    <channel-write-copy>
    val <- deep-copy val
  }
  *ring <- put-index *ring, tail, val
  *chan <- put *chan, first-free:offset, following
  reset lock
]

# Receives the oldest value, waiting for one if need be. Once the channel is
# closed and empty, it gives 0 and sets 'eof?'.
def read in:&:source:_elem -> result:_elem, eof?:bool, in:&:source:_elem [
  local-scope
  load-inputs
  assert in, [read on null channel]
  chan:&:channel:_elem <- get *in, chan:offset
  ring:&:@:_elem <- get *chan, data:offset
  lock:location <- get-location *chan, lock:offset
  {
    current-routine-is-unblocked
    wait-for-reset-then-set lock
    head:num <- get *chan, first-full:offset
    tail:num <- get *chan, first-free:offset
    result <- index *ring, head
    eof? <- equal head, tail
    break-unless eof?
    # still under the lock, or a last write and a close could slip in between
    eof? <- get *chan, closed?:offset
    reset lock
    return-if eof?
    current-routine-is-blocked
    <channel-read-empty>
    switch
    loop
  }
  # the ring must not keep the value alive
  blank:_elem <- index *ring, tail
  *ring <- put-index *ring, head, blank
  head <- add head, 1
  {
    slots:num <- length *ring
    inside?:bool <- lesser-than head, slots
    break-if inside?
    head <- copy 0
  }
  *chan <- put *chan, first-full:offset, head
  reset lock
]

# Discards the values that are waiting to be read.
def clear in:&:source:_elem -> in:&:source:_elem [
  local-scope
  load-inputs
  {
    chan:&:channel:_elem <- get *in, chan:offset
    nothing-left?:bool <- channel-empty? chan
    return-if nothing-left?
    read in
    loop
  }
]

# Says that the reader wants no more. Later writes are dropped.
def close x:&:source:_elem -> x:&:source:_elem [
  local-scope
  load-inputs
  shared:&:channel:_elem <- get *x, chan:offset
  *shared <- put *shared, closed?:offset, 1/true
]

# Says that the writer has finished. The reader still gets what was written.
def close x:&:sink:_elem -> x:&:sink:_elem [
  local-scope
  load-inputs
  shared:&:channel:_elem <- get *x, chan:offset
  *shared <- put *shared, closed?:offset, 1/true
]

# True if no value is waiting to be read.
def channel-empty? chan:&:channel:_elem -> result:bool [
  local-scope
  load-inputs
  head:num <- get *chan, first-full:offset
  tail:num <- get *chan, first-free:offset
  result <- equal head, tail
]

# True if a write would have to wait.
def channel-full? chan:&:channel:_elem -> result:bool [
  local-scope
  load-inputs
  slots:num <- capacity chan
  tail:num <- get *chan, first-free:offset
  tail <- add tail, 1
  _, following:num <- divide-with-remainder tail, slots
  head:num <- get *chan, first-full:offset
  result <- equal following, head
]

# The number of slots in the ring: one more than the values it can hold.
def capacity chan:&:channel:_elem -> result:num [
  local-scope
  load-inputs
  ring:&:@:_elem <- get *chan, data:offset
  result <- length *ring
]

scenario channel-keeps-order-around-its-ring [
  local-scope
  in:&:source:num, out:&:sink:num <- new-channel 2
  chan:&:channel:num <- get *in, chan:offset
  out <- write out, 11
  out <- write out, 22
  1:bool/raw <- channel-full? chan
  2:num/raw <- read in
  out <- write out, 33
  3:bool/raw <- channel-full? chan
  4:num/raw <- read in
  5:num/raw <- read in
  6:bool/raw <- channel-empty? chan
  memory-should-contain [
    1 <- 1
    2 <- 11
    3 <- 1
    4 <- 22
    5 <- 33
    6 <- 1
  ]
]

scenario closed-channel-delivers-only-what-came-before [
  local-scope
  in:&:source:num, out:&:sink:num <- new-channel 4
  out <- write out, 11
  out <- close out
  out <- write out, 22
  1:num/raw, 2:bool/raw <- read in
  3:num/raw, 4:bool/raw <- read in
  memory-should-contain [
    1 <- 11
    2 <- 0
    3 <- 0
    4 <- 1
  ]
]

scenario channel-sends-a-copy [
  local-scope
  in:&:source:text, out:&:sink:text <- new-channel 1
  sent:text <- new [moon]
  out <- write out, sent
  sent <- replace sent, 109/m, 110/n
  received:text <- read in
  stash sent, received
  trace-should-contain [
    app: noon moon
  ]
]

scenario cleared-channel-can-be-used-again [
  local-scope
  in:&:source:num, out:&:sink:num <- new-channel 2
  out <- write out, 11
  out <- write out, 22
  in <- clear in
  out <- write out, 33
  1:num/raw <- read in
  memory-should-contain [
    1 <- 33
  ]
]

## Channels of characters

# Passes characters on a line at a time, as a terminal does, so that a
# backspace can still erase. Closes 'buffered-out' when 'in' ends.
def buffer-lines in:&:source:char, buffered-out:&:sink:char -> buffered-out:&:sink:char, in:&:source:char [
  local-scope
  load-inputs
  pending:&:buffer:char <- new-buffer 80
  {
    typed:char, ended?:bool <- read in
    {
      break-if ended?
      append pending, typed
    }
    newline?:bool <- equal typed, 10/newline
    flush?:bool <- or newline?, ended?
    loop-unless flush?
    line:text <- get *pending, data:offset
    size:num <- get *pending, length:offset
    *pending <- put *pending, length:offset, 0
    sent:num <- copy 0
    {
      more?:bool <- lesser-than sent, size
      break-unless more?
      c:char <- index *line, sent
      write buffered-out, c
      sent <- add sent, 1
      loop
    }
    loop-unless ended?
  }
  close buffered-out
]

# Everything that arrives on 'source' until it is closed.
def drain source:&:source:char -> result:text, source:&:source:char [
  local-scope
  load-inputs
  received:&:buffer:char <- new-buffer 64
  {
    c:char, ended?:bool <- read source
    break-if ended?
    append received, c
    loop
  }
  result <- buffer-to-array received
]

scenario buffer-lines-holds-back-a-line-that-may-change [
  local-scope
  keys:&:source:char, keyboard:&:sink:char <- new-channel 8
  lines:&:source:char, line-sink:&:sink:char <- new-channel 1
  worker:num <- start-running buffer-lines, keys, line-sink
  keyboard <- write keyboard, 104/h
  keyboard <- write keyboard, 111/o
  wait-for-routine-to-block worker
  chan:&:channel:char <- get *lines, chan:offset
  held?:bool <- channel-empty? chan
  keyboard <- write keyboard, 8/backspace
  keyboard <- write keyboard, 105/i
  keyboard <- close keyboard
  line:text <- drain lines
  stash held?, line
  trace-should-contain [
    app: 1 hi
  ]
]
