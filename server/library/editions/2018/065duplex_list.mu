## Duplex lists in edition 2018

# Nothing is reclaimed on its own in this edition, so the trace shows what was
# cut loose.
after <duplex-list-range-removed> [
  stash [spliced:], removed
]

scenario remove-between-traces-what-it-removed [
  local-scope
  word:&:duplex-list:char <- push 97/a, 0
  word <- insert word, [rt]
  word <- remove-between word, 0
  trace-should-contain [
    app: spliced: r <-> t
  ]
]
