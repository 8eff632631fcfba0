# Lesson 3: the free list
#
# A freed block is not wasted. It joins the free list for its size: a chain that
# runs through the first location of each free block, where the refcount was.
# 'new' takes from the front of that chain before it uses fresh memory.
#
# Step through 'main' to see a block allocated, shared, released and reused.

container ticket [
  row:num
  seat:num
]

def main [
  local-scope
  # allocate
  alice:&:ticket <- new ticket:type
  *alice <- merge 1/row, 7/seat
  bob:&:ticket <- new ticket:type
  *bob <- merge 2/row, 4/seat
  $print [alice has block ], alice, [ and bob has block ], bob, 10/newline

  # share
  friend:&:ticket <- copy alice

  # release
  alice <- copy 0  # the friend still has it
  friend <- copy 0  # now it is free
  bob <- copy 0  # and this one goes in front of it

  # reuse: last freed, first taken
  carol:&:ticket <- new ticket:type
  dave:&:ticket <- new ticket:type
  $print [carol has block ], carol, [ and dave has block ], dave, 10/newline
]

scenario new-reuses-a-freed-block-and-clears-it [
  local-scope
  alice:&:ticket <- new ticket:type
  *alice <- merge 1/row, 7/seat
  old-place:num <- copy alice
  run [
    alice <- copy 0
    bob:&:ticket <- new ticket:type
  ]
  new-place:num <- copy bob
  1:bool/raw <- equal new-place, old-place
  2:ticket/raw <- copy *bob
  memory-should-contain [
    1 <- 1
    2 <- 0  # row
    3 <- 0  # seat
  ]
]

scenario each-size-has-its-own-free-list [
  local-scope
  alice:&:ticket <- new ticket:type
  old-place:num <- copy alice
  run [
    alice <- copy 0
    smaller:&:num <- new number:type
  ]
  new-place:num <- copy smaller
  1:bool/raw <- equal new-place, old-place
  memory-should-contain [
    1 <- 0
  ]
]
