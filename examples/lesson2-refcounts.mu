# Lesson 2: refcounts
#
# The first location of every block is its refcount: how many addresses point
# at it. Storing the address anywhere adds one, and overwriting it takes one
# away. At 0 nobody can reach the block, so Mu frees it.
#
# Step through 'main', and watch the count on the book.

container book [
  pages:num
]

container shelf [
  favorite:&:book
]

def main [
  local-scope
  mine:&:book <- new book:type  # count 1
  *mine <- merge 320/pages
  yours:&:book <- copy mine  # count 2

  # An address inside another block counts too.
  hall:&:shelf <- new shelf:type
  *hall <- put *hall, favorite:offset, mine  # count 3

  # So does an ingredient, until its recipe returns.
  pages:num <- count-pages yours  # count 4, then 3
  $print [the book has ], pages, [ pages], 10/newline

  mine <- copy 0  # count 2
  yours <- copy 0  # count 1
  # Freeing the shelf lets go of what it holds, so the book goes with it.
  hall <- copy 0
  $print [both blocks are free], 10/newline
]

# The number of pages in a book.
def count-pages borrowed:&:book -> pages:num [
  local-scope
  load-inputs
  pages <- get *borrowed, pages:offset
]

scenario a-block-lives-while-any-address-points-at-it [
  local-scope
  mine:&:book <- new book:type
  *mine <- merge 320/pages
  yours:&:book <- copy mine
  run [
    mine <- copy 0
  ]
  1:num/raw <- count-pages yours
  memory-should-contain [
    1 <- 320
  ]
]

scenario freeing-a-block-lets-go-of-what-it-holds [
  local-scope
  mine:&:book <- new book:type
  hall:&:shelf <- new shelf:type
  *hall <- put *hall, favorite:offset, mine
  old-place:num <- copy mine  # a number, unlike an address, is not counted
  mine <- copy 0
  run [
    hall <- copy 0
  ]
  # The shelf and the book are the same size, and two new blocks take both places.
  first:&:book <- new book:type
  second:&:book <- new book:type
  new-place:num <- copy second
  1:bool/raw <- equal new-place, old-place
  memory-should-contain [
    1 <- 1
  ]
]
