## Channels in edition 2018

# An address goes through a channel as it is, so both routines share what it
# points at.
after <channel-write-copy> [
  break
]

scenario channel-shares-an-address [
  local-scope
  in:&:source:&:num, out:&:sink:&:num <- new-channel 1
  sent:&:num <- new number:type
  out <- write out, sent
  received:&:num <- read in
  1:bool/raw <- equal sent, received
  memory-should-contain [
    1 <- 1
  ]
]

# This is about the channels of 2017.
pending-scenario channel-sends-a-copy [
]
