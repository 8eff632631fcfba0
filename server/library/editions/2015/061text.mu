## Text in edition 2015

# The characters of 'buf' from 'start' up to 'end'. Later editions call this
# 'copy-range'.
def copy buf:text, start:num, end:num -> result:text [
  local-scope
  load-inputs
  result <- copy-range buf, start, end
]

scenario copy-with-bounds-takes-part-of-a-text [
  local-scope
  word:text <- new [lantern]
  part:text <- copy word, 1, 4
  whole:text <- copy word
  stash part, whole
  trace-should-contain [
    app: ant lantern
  ]
]
