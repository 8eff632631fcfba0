## The screen in edition 2018

# Booleans have names in this edition, and print as them.
after <print-boolean> [
  spelling <- new [true]
  {
    break-if n
    spelling <- new [false]
  }
]

scenario booleans-print-as-words [
  local-scope
  assume-screen 10/width, 1/height
  answer:bool <- equal 1, 1
  screen <- print screen, answer
  answer <- not answer
  screen <- print screen, answer
  screen-should-contain [
    .truefalse .
  ]
]
