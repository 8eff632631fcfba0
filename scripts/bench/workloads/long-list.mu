# A heap that only grows: a list with a thousand more nodes each round.
# usage: mu long-list.mu -- ROUNDS      prints 1000 times ROUNDS

container link [
  number:num
  rest:&:link
]

def main rounds-text:text [
  local-scope
  load-inputs
  wanted:num <- parse-whole-number rounds-text
  wanted <- multiply wanted, 1000
  length:num <- copy 0
  chain:&:link <- copy 0
  {
    done?:bool <- greater-or-equal length, wanted
    break-if done?
    length <- add length, 1
    first:&:link <- new link:type
    *first <- merge length, chain
    chain <- copy first
    loop
  }
  $print length, 10/newline
]
