# Greets a café, on paper and on a screen.

def main [
  local-scope
  greeting:text <- greet [café]
  $print greeting, 10/newline
]

def greet place:text -> result:text [
  local-scope
  load-inputs
  result <- new [good
morning, ]
  {
    break-unless place
    result <- append result, place
  }
]

scenario keeps-one-line-break [
  local-scope
  greeting:text <- greet [x]
  1:num/raw <- length *greeting
  memory-should-contain [
    1 <- 15
  ]
]

scenario draws-two-rows [
  local-scope
  assume-screen 12/width, 2/height
  greeting:text <- greet [zoé]
  print screen, greeting
  screen-should-contain [
    .good        .
    .morning, zoé.
  ]
]
