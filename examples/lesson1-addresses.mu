# Lesson 1: addresses and 'new'
#
# Memory is a row of numbered locations, each holding one number. 'new' sets a
# few of them aside as a block and gives you its address: the number of its
# first location. '*' follows an address to what is there.
#
# Step through 'main' in the debugger, and watch the arrows in the inspector.

# A pet takes two locations, one for each field.
container pet [
  age:num
  legs:num
]

def main [
  local-scope
  rex:&:pet <- new pet:type  # '&:pet' is "address of a pet"
  *rex <- merge 3/age, 4/legs

  # Copying an address gives a second way to reach the same pet...
  buddy:&:pet <- copy rex
  # ...but copying what it points at gives another pet.
  twin:&:pet <- new pet:type
  *twin <- copy *rex

  celebrate-birthday buddy
  rex-age:num <- get *rex, age:offset
  twin-age:num <- get *twin, age:offset
  $print [the pet at ], rex, [ is ], rex-age, 10/newline
  $print [the pet at ], twin, [ is ], twin-age, 10/newline
]

# Makes a pet a year older. A recipe may change what an ingredient points at
# only if it names that ingredient among its products too.
def celebrate-birthday animal:&:pet -> animal:&:pet [
  local-scope
  load-inputs
  age:num <- get *animal, age:offset
  age <- add age, 1
  *animal <- put *animal, age:offset, age
]

scenario a-new-block-is-all-zeros [
  local-scope
  rex:&:pet <- new pet:type
  1:pet/raw <- copy *rex
  memory-should-contain [
    1 <- 0  # age
    2 <- 0  # legs
  ]
]

scenario a-change-shows-through-every-copy-of-an-address [
  local-scope
  rex:&:pet <- new pet:type
  buddy:&:pet <- copy rex
  run [
    celebrate-birthday buddy
  ]
  1:num/raw <- get *rex, age:offset
  memory-should-contain [
    1 <- 1
  ]
]

scenario a-copy-of-a-pet-goes-its-own-way [
  local-scope
  rex:&:pet <- new pet:type
  twin:&:pet <- new pet:type
  *twin <- copy *rex
  run [
    celebrate-birthday rex
  ]
  1:num/raw <- get *twin, age:offset
  memory-should-contain [
    1 <- 0
  ]
]
