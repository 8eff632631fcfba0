# Lesson 5: routines
#
# 'start-running' calls a recipe in a routine of its own, and the routines take
# turns. Each has its own part of memory and its own free lists. They talk
# through a channel: one writes to its sink, and the other reads from its
# source, each waiting for the other when it must.
#
# Stop in 'bake', and look at both routines in the call stack.

def main [
  local-scope
  counter:&:source:num, oven:&:sink:num <- new-channel 2/trays
  start-running bake, 4/batches, oven
  total:num <- sell counter
  $print [sold ], total, [ buns], 10/newline
]

# Sends trays of 10, 20, 30... buns, then closes the channel.
def bake batches:num, oven:&:sink:num -> oven:&:sink:num [
  local-scope
  load-inputs
  buns:num <- copy 0
  {
    break-unless batches
    buns <- add buns, 10
    write oven, buns  # waits while two trays are unsold
    batches <- subtract batches, 1
    loop
  }
  close oven
]

# Adds up the trays that arrive, until the channel is closed and empty.
def sell counter:&:source:num -> total:num, counter:&:source:num [
  local-scope
  load-inputs
  total <- copy 0
  {
    buns:num, closed?:bool <- read counter  # waits while there is no tray
    break-if closed?
    total <- add total, buns
    loop
  }
]

scenario every-tray-is-sold [
  local-scope
  counter:&:source:num, oven:&:sink:num <- new-channel 1
  run [
    start-running bake, 3/batches, oven
    1:num/raw <- sell counter
  ]
  memory-should-contain [
    1 <- 60
  ]
]

scenario the-baker-waits-for-room [
  local-scope
  counter:&:source:num, oven:&:sink:num <- new-channel 2
  run [
    baker:num <- start-running bake, 5/batches, oven
    wait-for-routine-to-block baker
  ]
  trays:&:channel:num <- get *counter, chan:offset
  1:bool/raw <- channel-full? trays
  2:num/raw <- sell counter
  memory-should-contain [
    1 <- 1
    2 <- 150
  ]
]
