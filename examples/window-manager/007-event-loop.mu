## The event loop
#
# Keys go to the focused window, unless they follow escape. A terminal sends
# Alt-j as escape and then j, so either way of typing a command works.
#
# The files after this one add commands and mouse actions at its waypoints.

container desktop [
  prefix:char  # the key that the next one completes, or 0
  quit?:bool
]

def main [
  local-scope
  open-console
  desk:&:desktop <- new-desktop 0/real-screen
  open-first-windows desk
  event-loop 0/real-screen, 0/real-console, desk
  close-console
]

# Draws the desktop and responds to events, until there are no more or the user
# quits.
def event-loop screen:&:screen, console:&:console, desk:&:desktop -> screen:&:screen, console:&:console, desk:&:desktop [
  local-scope
  load-inputs
  bounds:rect <- get *desk, bounds:offset
  _, _, height:num, width:num <- measure bounds
  canvas:&:canvas <- new-canvas height, width
  {
    arrange desk
    {
      # pasted text arrives faster than it is worth drawing
      busy?:bool <- has-more-events? console
      break-if busy?
      render screen, canvas, desk
    }
    {
      happening:event, found?:bool, ended?:bool <- read-event console
      return-if ended?
      loop-unless found?
    }
    {
      size:resize-event, resized?:bool <- maybe-convert happening, resize:variant
      break-unless resized?
      height <- get size, height:offset
      width <- get size, width:offset
      bounds <- merge 0/top, 0/left, height, width
      *desk <- put *desk, bounds:offset, bounds
      canvas <- copy 0  # let go of the old one first
      canvas <- new-canvas height, width
      clear-screen screen
    }
    handle-event desk, happening
    quit?:bool <- get *desk, quit?:offset
    loop-unless quit?
  }
]

# Acts on one event. Whatever it is, it ends a half-typed command.
def handle-event desk:&:desktop, happening:event -> desk:&:desktop [
  local-scope
  load-inputs
  prefix:char <- get *desk, prefix:offset
  await-key desk, 0/no-prefix, 0/no-prompt
  <handle-event>
  key:char, typed?:bool <- maybe-convert happening, text:variant
  return-unless typed?
  {
    command?:bool <- equal prefix, 27/escape
    break-unless command?
    run-command desk, key
    return
  }
  <handle-prefixed-key>
  {
    escape?:bool <- equal key, 27/escape
    break-unless escape?
    prompt:text <- new [ command? ]
    await-key desk, key, prompt
    return
  }
  type-into-window desk, key
]

# Makes the next key complete 'prefix', and shows 'prompt' until it comes.
def await-key desk:&:desktop, prefix:char, prompt:text -> desk:&:desktop [
  local-scope
  load-inputs
  *desk <- put *desk, prefix:offset, prefix
  *desk <- put *desk, prompt:offset, prompt
]

# Does what Alt and 'key' stand for, if anything.
def run-command desk:&:desktop, key:char -> desk:&:desktop [
  local-scope
  load-inputs
  {
    chosen?:bool <- equal key, 113/q
    break-unless chosen?
    *desk <- put *desk, quit?:offset, 1/true
  }
  <desktop-command>
  focused:&:window <- focused-window desk
  return-unless focused
  <window-command>
]

# Adds a letter or a newline to the focused window's notes. Backspace erases.
def type-into-window desk:&:desktop, key:char -> desk:&:desktop [
  local-scope
  load-inputs
  focused:&:window <- focused-window desk
  return-unless focused
  printable?:bool <- greater-or-equal key, 32/space
  newline?:bool <- equal key, 10/newline
  backspace?:bool <- equal key, 8/backspace
  wanted?:bool <- or printable?, newline?, backspace?
  return-unless wanted?
  notes:&:buffer:char <- get *focused, notes:offset
  append notes, key
]

# For scenarios: runs the event loop on 'keys', in which '~' stands for Alt.
def press-keys screen:&:screen, desk:&:desktop, keys:text -> screen:&:screen, desk:&:desktop [
  local-scope
  load-inputs
  at:num <- length *keys
  events:&:@:event <- new event:type, at
  {
    break-unless at
    at <- subtract at, 1
    key:char <- index *keys, at
    {
      alt?:bool <- equal key, 126/~
      break-unless alt?
      key <- copy 27/escape
    }
    pressed:event <- merge 0/text, key
    *events <- put-index *events, at, pressed
    loop
  }
  script:&:console <- new-fake-console events
  event-loop screen, script, desk
]

# For scenarios: runs the event loop on one event of any kind.
def send-event screen:&:screen, desk:&:desktop, happening:event -> screen:&:screen, desk:&:desktop [
  local-scope
  load-inputs
  events:&:@:event <- new event:type, 1
  *events <- put-index *events, 0, happening
  script:&:console <- new-fake-console events
  event-loop screen, script, desk
]

scenario typing-goes-to-the-focused-window [
  local-scope
  assume-screen 30/width, 5/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [mail], []
  open-window desk, [todo], []
  assume-console [
    type [milk]
    press enter
    type [eggz]
    press backspace
    press ctrl-b
    press left-arrow
    type [s]
  ]
  run [
    event-loop screen, console, desk
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= todo       .
    .╔ todo ═══════ 1 ╗┌ mail ─ 1 ┐.
    .║milk            ║│          │.
    .║eggs            ║│          │.
    .╚════════════════╝└──────────┘.
  ]
]

scenario escape-asks-for-a-command [
  local-scope
  assume-screen 30/width, 1/height
  desk:&:desktop <- new-desktop screen
  assume-console [
    press escape
  ]
  run [
    event-loop screen, console, desk
  ]
  screen-should-contain [
    . 1  2  3  4  5 []=   command? .
  ]
]

scenario alt-q-quits [
  local-scope
  assume-screen 24/width, 4/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [todo], []
  run [
    press-keys screen, desk, [seen~qunseen]
  ]
  focused:&:window <- focused-window desk
  notes:&:buffer:char <- get *focused, notes:offset
  typed:text <- buffer-to-array notes
  1:bool/raw <- equal typed, [seen]
  memory-should-contain [
    1 <- 1
  ]
]

scenario windows-follow-the-size-of-the-terminal [
  local-scope
  assume-screen 30/width, 5/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [mail], []
  smaller:rect <- merge 0/top, 0/left, 3/height, 12/width
  *desk <- put *desk, bounds:offset, smaller
  grown:event <- merge 3/resize, 30/width, 5/height
  run [
    send-event screen, desk, grown
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= mail       .
    .╔ mail ═══════════════════ 1 ╗.
    .║                            ║.
    .║                            ║.
    .╚════════════════════════════╝.
  ]
]
