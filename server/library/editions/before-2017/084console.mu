## The console in editions 2015 and 2016
#
# The console comes second among the products, and not last.

# The next event, without waiting: 'found?' is false if there is none yet. A
# fake console whose script has ended sets both 'found?' and 'quit?'.
def read-event console:&:console -> result:event, console:&:console, found?:bool, quit?:bool [
  local-scope
  load-inputs
  result, found?, quit?, console <- read-event console
]

# Like 'read-event', for keys that have a character. Any other event is
# dropped, and counts as not found.
def read-key console:&:console -> result:char, console:&:console, found?:bool, quit?:bool [
  local-scope
  load-inputs
  result, found?, quit?, console <- read-key console
]

# Echoes each key to 'screen' and writes it to 'chan', until a fake console
# runs out.
def send-keys-to-channel console:&:console, chan:&:channel:char, screen:&:screen -> console:&:console, chan:&:channel:char, screen:&:screen [
  local-scope
  load-inputs
  {
    key:char, console, pressed?:bool, ended?:bool <- read-key console
    return-if ended?
    loop-unless pressed?
    print screen, key
    write chan, key
    loop
  }
]

scenario console-may-come-second-among-the-products [
  local-scope
  assume-console [
    type [z]
  ]
  1:char/raw, console, 2:bool/raw, 3:bool/raw <- read-key console
  _, console, _, 4:bool/raw <- read-event console
  memory-should-contain [
    1 <- 122
    2 <- 1
    3 <- 0
    4 <- 1
  ]
]
