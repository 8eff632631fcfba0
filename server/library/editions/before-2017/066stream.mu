## Streams in editions 2015 and 2016

# Goes back to the start of the stream. Later editions call this 'rewind'.
def rewind-stream in:&:stream:char -> in:&:stream:char [
  local-scope
  load-inputs
  rewind in
]

scenario rewind-stream-starts-over [
  local-scope
  word:&:stream:char <- new-stream [again]
  read-line word
  word <- rewind-stream word
  line:text <- read-line word
  stash line
  trace-should-contain [
    app: again
  ]
]
