## Sockets
#
# Just enough for a toy web server and client. The client takes resources, as
# files do: in fake ones, a page is named by its host and path.

# A recipe that turns a request into its response.
type request-handler = (recipe text -> text)

# Waits for a client of the server 'socket', answers its request with what
# 'request-handler' gives, and hangs up.
def serve-one-request socket:num, request-handler:request-handler -> socket:num [
  local-scope
  load-inputs
  client:num <- $accept socket
  assert client, [serve-one-request: $accept failed]
  incoming:&:source:char, feed:&:sink:char <- new-channel 256
  start-running receive-from-socket, client, feed
  request:text <- drain incoming
  answer:text <- call request-handler, request
  write-to-socket client, answer
  client <- $close-socket client
]

# A channel that delivers the response to an HTTP GET of 'uri', which is a host
# and a path such as 'example.com/index.html'. A port may follow; it is 80 by
# default.
def start-reading-from-network resources:&:resources, uri:text -> contents:&:source:char [
  local-scope
  load-inputs
  {
    break-unless resources
    contents <- start-reading-from-fake-resource resources, uri
    return
  }
  port:num, chosen?:bool <- next-input
  {
    break-if chosen?
    port <- copy 80/http
  }
  host:text, path:text <- split-at uri, 47/slash
  server:num <- $open-client-socket host, port
  assert server, [start-reading-from-network: could not connect]
  request:text <- append [GET ], path, [ HTTP/1.1]
  request-socket server, request
  contents, feed:&:sink:char <- new-channel 10000
  start-running receive-from-client-socket-and-close, server, feed
]

# Sends the line 's', and the blank line that ends an HTTP request.
def request-socket socket:num, s:text -> socket:num [
  local-scope
  load-inputs
  write-to-socket socket, s
  blank-line:text <- new-array 13/return, 10/newline, 13/return, 10/newline
  write-to-socket socket, blank-line
]

# Sends the characters of 's'.
def write-to-socket socket:num, s:text [
  local-scope
  load-inputs
  unsent:&:stream:char <- new-stream s
  {
    next:char, ended?:bool <- read unsent
    return-if ended?
    $write-to-socket socket, next
    loop
  }
]

# Writes what arrives on 'socket' to 'sink' until it ends or fails, then closes
# 'sink'.
def receive-from-socket socket:num, sink:&:sink:char -> sink:&:sink:char, socket:num [
  local-scope
  load-inputs
  {
    next:char, arrived?:bool, ended?:bool, failure:num <- $read-from-socket socket
    break-if failure
    break-if ended?
    {
      break-if arrived?
      switch
      jump +try-again
    }
    write sink, next
    +try-again
    loop
  }
  close sink
]

# Like 'receive-from-socket', and then closes the socket too.
def receive-from-client-socket-and-close socket:num, sink:&:sink:char -> sink:&:sink:char, socket:num [
  local-scope
  load-inputs
  receive-from-socket socket, sink
  socket <- $close-socket socket
]

# What comes before the first 'delim', and the rest, that 'delim' included.
def split-at text:text, delim:char -> x:text, y:text [
  local-scope
  load-inputs
  size:num <- length *text
  cut:num <- find-next text, delim, 0
  y <- copy-range text, cut, size
  x <- copy-range text, 0, cut
]

scenario fake-network-serves-a-page-by-its-uri [
  local-scope
  assume-resources [
    [example.org/tides] <- [
      |high at noon|
    ]
  ]
  response:&:source:char <- start-reading-from-network resources, [example.org/tides], 8080
  page:text <- drain response
  page <- trim page
  stash page
  trace-should-contain [
    app: high at noon
  ]
]

scenario split-at-keeps-the-delimiter [
  local-scope
  host:text, path:text <- split-at [example.org/a/b], 47/slash
  stash host, path
  trace-should-contain [
    app: example.org /a/b
  ]
]
