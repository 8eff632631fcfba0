## Channels in editions 2015 and 2016
#
# A channel carries only characters, and has no separate ends: the reader and
# the writer both hold the channel itself.

# A new channel that holds up to 'capacity' characters.
def new-channel capacity:num -> result:&:channel:char [
  local-scope
  load-inputs
  in:&:source:char <- new-channel capacity
  result <- get *in, chan:offset
]

# Sends 'val', waiting for room if need be.
def write chan:&:channel:char, val:char -> chan:&:channel:char [
  local-scope
  load-inputs
  {
    full?:bool <- channel-full? chan
    break-unless full?
    head:location <- get-location *chan, first-full:offset
    $wait-for-change head
    loop
  }
  out:&:sink:char <- new {(sink character): type}
  *out <- merge chan
  write out, val
]

# Receives the oldest character, waiting for one if need be.
def read chan:&:channel:char -> result:char, chan:&:channel:char [
  local-scope
  load-inputs
  {
    empty?:bool <- channel-empty? chan
    break-unless empty?
    tail:location <- get-location *chan, first-free:offset
    $wait-for-change tail
    loop
  }
  in:&:source:char <- new {(source character): type}
  *in <- merge chan
  result <- read in
]

# Discards the characters that are waiting to be read.
def clear-channel chan:&:channel:char -> chan:&:channel:char [
  local-scope
  load-inputs
  in:&:source:char <- new {(source character): type}
  *in <- merge chan
  clear in
]

# The number of slots in the ring: one more than the characters it can hold.
def channel-capacity chan:&:channel:char -> result:num [
  local-scope
  load-inputs
  result <- capacity chan
]

# Passes characters on a line at a time, as a terminal does, so that a
# backspace can still erase. A line ends at a newline or at character 0.
def buffer-lines in:&:channel:char, out:&:channel:char -> out:&:channel:char, in:&:channel:char [
  local-scope
  load-inputs
  pending:&:buffer:char <- new-buffer 80
  {
    typed:char <- read in
    append pending, typed
    newline?:bool <- equal typed, 10/newline
    nul?:bool <- equal typed, 0
    complete?:bool <- or newline?, nul?
    loop-unless complete?
    held:text <- buffer-to-array pending
    *pending <- put *pending, length:offset, 0
    line:&:stream:char <- new-stream held
    {
      c:char, ended?:bool <- read line
      break-if ended?
      write out, c
      loop
    }
    loop
  }
]

scenario channel-without-ends-keeps-order [
  local-scope
  chan:&:channel:char <- new-channel 2
  chan <- write chan, 120/x
  chan <- write chan, 121/y
  1:char/raw, chan <- read chan
  chan <- clear-channel chan
  2:bool/raw <- channel-empty? chan
  3:num/raw <- channel-capacity chan
  memory-should-contain [
    1 <- 120
    2 <- 1
    3 <- 3
  ]
]

scenario buffer-lines-waits-between-lines [
  local-scope
  keys:&:channel:char <- new-channel 8
  lines:&:channel:char <- new-channel 8
  worker:num <- start-running buffer-lines, keys, lines
  write keys, 104/h
  write keys, 8/backspace
  write keys, 105/i
  write keys, 10/newline
  write keys, 106/j
  wait-for-routine worker
  1:num/raw <- routine-state worker
  2:char/raw <- read lines
  3:char/raw <- read lines
  4:bool/raw <- channel-empty? lines
  memory-should-contain [
    1 <- 3  # waiting
    2 <- 105
    3 <- 10
    4 <- 1
  ]
]
