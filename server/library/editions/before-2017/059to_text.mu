## Turning values into text in editions 2015 and 2016

# The digits of 'n'. With this, a literal is a number, where later editions
# take it for a character.
def to-text n:num -> result:text [
  local-scope
  load-inputs
  result <- $to-text n
]

scenario to-text-takes-a-literal-for-a-number [
  local-scope
  whole:text <- to-text 65
  fraction:text <- to-text -2.5
  stash whole, fraction
  trace-should-contain [
    app: 65 -2.5
  ]
]
