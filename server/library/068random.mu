## Random numbers
#
# These recipes take a generator. Null is the real one; a scenario passes a
# stream of the numbers that it wants drawn.

# A random whole number that is not negative. 'fail?' is set when a fake
# generator has run out.
def random generator:&:stream:num -> result:num, fail?:bool, generator:&:stream:num [
  local-scope
  load-inputs
  {
    break-unless generator
    result, fail? <- read generator
    return
  }
  result <- real-random
]

# A random whole number that is at least 'start' and less than 'end'.
def random-in-range generator:&:stream:num, start:num, end:num -> result:num, fail?:bool, generator:&:stream:num [
  local-scope
  load-inputs
  drawn:num, fail? <- random generator
  {
    break-if fail?
    choices:num <- subtract end, start
    _, choice:num <- divide-with-remainder drawn, choices
    result <- add start, choice
  }
]

# A fake generator that draws the ingredients, in order.
def assume-random-numbers -> result:&:stream:num [
  local-scope
  load-inputs
  planned:&:buffer:num <- new-buffer
  {
    draw:num, given?:bool <- next-input
    break-unless given?
    append planned, draw
    loop
  }
  draws:&:@:num <- buffer-to-array planned
  result <- new-stream draws
]

scenario fake-generator-draws-what-was-planned [
  local-scope
  dice:&:stream:num <- assume-random-numbers 500, 15
  1:num/raw <- random dice
  2:num/raw, 3:bool/raw <- random-in-range dice, 1, 7
  4:num/raw, 5:bool/raw <- random-in-range dice, 1, 7
  memory-should-contain [
    1 <- 500
    2 <- 4
    3 <- 0
    4 <- 0
    5 <- 1
  ]
]

scenario real-generator-stays-in-range [
  local-scope
  roll:num, 1:bool/raw <- random-in-range 0/real, 1, 7
  2:bool/raw <- lesser-or-equal 1, roll, 6
  memory-should-contain [
    1 <- 0
    2 <- 1
  ]
]
