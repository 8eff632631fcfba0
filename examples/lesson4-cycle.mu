# Lesson 4: a leak through a cycle
#
# Refcounts have a blind spot. Two blocks that point at each other keep each
# other's count above 0, even when nothing else can reach them. They are never
# freed: the program has leaked them.
#
# Step through 'main'. The inspector marks the first couple as leaked.

container dancer [
  number:num
  partner:&:dancer
]

def main [
  local-scope
  fred:&:dancer <- new-dancer 1
  ginger:&:dancer <- new-dancer 2
  pair-up fred, ginger  # each count is now 2
  fred <- copy 0
  ginger <- copy 0  # each is still 1, and out of reach for good
  $print [dancers 1 and 2 have leaked], 10/newline

  # The cure is to break the cycle while you can still reach it.
  gene:&:dancer <- new-dancer 3
  cyd:&:dancer <- new-dancer 4
  pair-up gene, cyd
  *gene <- put *gene, partner:offset, 0
  cyd <- copy 0
  gene <- copy 0
  $print [dancers 3 and 4 are free], 10/newline
]

# A dancer who has no partner yet.
def new-dancer number:num -> result:&:dancer [
  local-scope
  load-inputs
  result <- new dancer:type
  *result <- put *result, number:offset, number
]

# Makes two dancers point at each other.
def pair-up lead:&:dancer, follow:&:dancer -> lead:&:dancer, follow:&:dancer [
  local-scope
  load-inputs
  *lead <- put *lead, partner:offset, follow
  *follow <- put *follow, partner:offset, lead
]

scenario a-cycle-is-never-reused [
  local-scope
  solo:&:dancer <- new dancer:type
  *solo <- put *solo, partner:offset, solo
  old-place:num <- copy solo
  run [
    solo <- copy 0
    newcomer:&:dancer <- new dancer:type
  ]
  new-place:num <- copy newcomer
  1:bool/raw <- equal new-place, old-place
  memory-should-contain [
    1 <- 0
  ]
]

scenario a-broken-cycle-is-reused [
  local-scope
  solo:&:dancer <- new dancer:type
  *solo <- put *solo, partner:offset, solo
  old-place:num <- copy solo
  run [
    *solo <- put *solo, partner:offset, 0
    solo <- copy 0
    newcomer:&:dancer <- new dancer:type
  ]
  new-place:num <- copy newcomer
  1:bool/raw <- equal new-place, old-place
  memory-should-contain [
    1 <- 1
  ]
]
