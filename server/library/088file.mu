## Files
#
# These recipes take resources. Null is the real file system; a scenario passes
# the fake one that 'assume-resources' makes.
#
# 'slurp' and 'dump' read and write a whole file. 'start-reading' and
# 'start-writing' give a channel instead, which another routine serves.

# A fake file system and network.
container resources [
  lock:bool  # held while a routine changes 'data'
  data:&:@:resource
]

# A fake file or web page.
container resource [
  name:text
  contents:text
]

## Reading

# The contents of a file. If it cannot be opened, null, and 'error?' is set.
def slurp resources:&:resources, filename:text -> contents:text, error?:bool [
  local-scope
  load-inputs
  characters:&:source:char, error? <- start-reading resources, filename
  {
    break-if error?
    contents <- drain characters
  }
]

# A channel that delivers the characters of a file and then closes. If the file
# cannot be opened, null, and 'error?' is set.
def start-reading resources:&:resources, filename:text -> contents:&:source:char, error?:bool [
  local-scope
  load-inputs
  {
    break-if resources
    handle:num <- $open-file-for-reading filename
    error? <- equal handle, 0
    return-if error?, 0/null, error?
    contents, feed:&:sink:char <- new-channel 256
    start-running receive-from-file, handle, feed
    return
  }
  contents, error? <- start-reading-from-fake-resource resources, filename
]

# What 'start-reading' does with fake resources.
def start-reading-from-fake-resource resources:&:resources, resource:text -> contents:&:source:char, error?:bool [
  local-scope
  load-inputs
  files:&:@:resource <- get *resources, data:offset
  place:num, exists?:bool <- find-fake-resource files, resource
  error? <- not exists?
  {
    break-if error?
    file:resource <- index *files, place
    body:text <- get file, contents:offset
    contents, feed:&:sink:char <- new-channel 256
    start-running receive-from-text, body, feed
  }
]

# The index of the resource called 'name', or else the length of 'files'.
def find-fake-resource files:&:@:resource, name:text -> place:num, found?:bool [
  local-scope
  load-inputs
  count:num <- length *files
  place <- copy 0
  {
    found? <- lesser-than place, count
    return-unless found?
    file:resource <- index *files, place
    candidate:text <- get file, name:offset
    found? <- equal candidate, name
    return-if found?
    place <- add place, 1
    loop
  }
]

# Writes the rest of an open file to 'sink', then closes both.
def receive-from-file file:num, sink:&:sink:char -> sink:&:sink:char [
  local-scope
  load-inputs
  {
    next:char, ended?:bool <- $read-from-file file
    break-if ended?
    write sink, next
    loop
  }
  file <- $close-file file
  close sink
]

# Writes the characters of 'contents' to 'sink', then closes it.
def receive-from-text contents:text, sink:&:sink:char -> sink:&:sink:char [
  local-scope
  load-inputs
  unsent:&:stream:char <- new-stream contents
  {
    next:char, ended?:bool <- read unsent
    break-if ended?
    write sink, next
    loop
  }
  close sink
]

## Writing

# Makes 'contents' the whole of a file, and waits until it is written. Null
# contents leave the file alone. 'error?' is set if it cannot be opened.
def dump resources:&:resources, filename:text, contents:text -> resources:&:resources, error?:bool [
  local-scope
  load-inputs
  {
    break-unless contents
    feed:&:sink:char, writer:num, error? <- start-writing resources, filename
    break-if error?
    receive-from-text contents, feed
    wait-for-routine writer
  }
]

# A channel whose characters become the whole of a file. Close it, then wait
# for the routine, to be sure that they have. If the file cannot be opened,
# null, and 'error?' is set.
def start-writing resources:&:resources, filename:text -> sink:&:sink:char, routine-id:num, error?:bool [
  local-scope
  load-inputs
  characters:&:source:char, sink <- new-channel 256
  {
    break-if resources
    handle:num <- $open-file-for-writing filename
    error? <- equal handle, 0
    return-if error?, 0/null, 0/no-routine, error?
    routine-id <- start-running transmit-to-file, handle, characters
    return
  }
  routine-id <- start-running transmit-to-fake-resource, resources, filename, characters
]

# Writes what arrives on 'source' to an open file, then closes the file.
def transmit-to-file file:num, source:&:source:char -> source:&:source:char [
  local-scope
  load-inputs
  {
    next:char, ended?:bool <- read source
    break-if ended?
    $write-to-file file, next
    loop
  }
  file <- $close-file file
]

# Makes what arrives on 'source' the contents of a fake file, new or not.
def transmit-to-fake-resource resources:&:resources, filename:text, source:&:source:char -> resources:&:resources, source:&:source:char [
  local-scope
  load-inputs
  body:text <- drain source
  written:resource <- merge filename, body
  lock:location <- get-location *resources, lock:offset
  wait-for-reset-then-set lock
  files:&:@:resource <- get *resources, data:offset
  place:num, exists?:bool <- find-fake-resource files, filename
  {
    break-if exists?
    count:num <- add place, 1
    longer:&:buffer:resource <- new-buffer count
    append longer, files
    files <- get *longer, data:offset
    *resources <- put *resources, data:offset, files
  }
  *files <- put-index *files, place, written
  reset lock
]

scenario slurp-reports-a-missing-file [
  local-scope
  assume-resources [
    [notes] <- [
      |buy milk|
    ]
  ]
  notes:text, failed?:bool <- slurp resources, [notes]
  notes <- trim notes
  stash notes, failed?
  _, failed? <- slurp resources, [diary]
  stash failed?
  trace-should-contain [
    app: buy milk 0
    app: 1
  ]
]

scenario dump-adds-and-replaces-files-and-keeps-the-others [
  local-scope
  assume-resources [
  ]
  resources <- dump resources, [a], [old]
  resources <- dump resources, [b], [bee]
  resources <- dump resources, [c], [sea]
  resources <- dump resources, [a], [new]
  a:text <- slurp resources, [a]
  b:text <- slurp resources, [b]
  c:text <- slurp resources, [c]
  stash a, b, c
  trace-should-contain [
    app: new bee sea
  ]
]
