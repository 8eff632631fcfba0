## The console
#
# These recipes take a console. Null is the real keyboard and mouse; a scenario
# passes the fake one that 'assume-console' makes.

# Something that the user did.
exclusive-container event [
  text:char  # a key that has a character, such as a letter, enter or ctrl-d
  keycode:num  # any other key, such as an arrow
  touch:touch-event
  resize:resize-event
]

# A mouse button went down or up, or the wheel turned.
container touch-event [
  type:num  # 65513 left, 65512 right, 65511 middle, 65510 release, 65509 wheel up, 65508 wheel down
  row:num
  column:num
]

# The terminal's new size.
container resize-event [
  width:num
  height:num
]

# A fake console: a script of events.
container console [
  current-event-index:num  # of the next event to deliver
  events:&:@:event
]

# A fake console that delivers 'events' in order.
def new-fake-console events:&:@:event -> result:&:console [
  local-scope
  load-inputs
  result <- new console:type
  *result <- merge 0/next, events
]

# The next event, without waiting: 'found?' is false if there is none yet. A
# fake console whose script has ended sets both 'found?' and 'quit?'.
def read-event console:&:console -> result:event, found?:bool, quit?:bool, console:&:console [
  local-scope
  load-inputs
  quit? <- copy 0/false
  {
    break-if console
    switch  # callers poll, so give other routines their turn
    result, found? <- check-for-interaction
    return
  }
  found? <- copy 1/true
  script:&:@:event <- get *console, events:offset
  size:num <- length *script
  position:num <- get *console, current-event-index:offset
  quit? <- lesser-or-equal size, position
  return-if quit?
  result <- index *script, position
  position <- add position, 1
  *console <- put *console, current-event-index:offset, position
]

# Like 'read-event', for keys that have a character. Any other event is
# dropped, and counts as not found.
def read-key console:&:console -> result:char, found?:bool, quit?:bool, console:&:console [
  local-scope
  load-inputs
  happening:event, found?, quit? <- read-event console
  {
    break-if quit?
    break-unless found?
    result, found? <- maybe-convert happening, text:variant
  }
]

# Echoes each key to 'screen' and writes it to 'chan'. Closes 'chan' when a
# fake console runs out.
def send-keys-to-channel console:&:console, chan:&:sink:char, screen:&:screen -> console:&:console, chan:&:sink:char, screen:&:screen [
  local-scope
  load-inputs
  {
    key:char, pressed?:bool, ended?:bool <- read-key console
    break-if ended?
    loop-unless pressed?
    assert key, [invalid event, expected text]
    print screen, key
    write chan, key
    loop
  }
  close chan
]

# Waits for an event and drops it.
def wait-for-event console:&:console -> console:&:console [
  local-scope
  load-inputs
  {
    _, arrived?:bool <- read-event console
    loop-unless arrived?
  }
]

# True if the real console has events queued, so that a program can put off
# redrawing. Never true of a fake console, so scenarios see every frame.
def has-more-events? console:&:console -> result:bool [
  local-scope
  load-inputs
  {
    break-if console
    result <- interactions-left?
  }
]

scenario fake-console-quits-after-its-last-event [
  local-scope
  assume-console [
    left-click 3, 8
  ]
  happening:event, _, 1:bool/raw <- read-event console
  click:touch-event, clicked?:bool <- maybe-convert happening, touch:variant
  2:num/raw <- get click, row:offset
  3:num/raw <- get click, column:offset
  _, 4:bool/raw, 5:bool/raw <- read-event console
  memory-should-contain [
    1 <- 0
    2 <- 3
    3 <- 8
    4 <- 1
    5 <- 1
  ]
]

scenario read-key-drops-other-events [
  local-scope
  assume-console [
    press up-arrow
    type [xy]
  ]
  _, 1:bool/raw <- read-key console
  console <- wait-for-event console
  2:char/raw, 3:bool/raw <- read-key console
  memory-should-contain [
    1 <- 0
    2 <- 121
    3 <- 1
  ]
]

scenario keys-reach-both-screen-and-channel [
  local-scope
  assume-screen 4/width, 1/height
  assume-console [
    type [o]
    left-click 0, 0
    type [k]
  ]
  keys:&:source:char, keyboard:&:sink:char <- new-channel 4
  send-keys-to-channel console, keyboard, screen
  typed:text <- drain keys
  stash typed
  screen-should-contain [
    .ok  .
  ]
  trace-should-contain [
    app: ok
  ]
]
