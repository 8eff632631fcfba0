## The status bar
#
# From the left: the tags, with a dot beside each that has windows; a symbol for
# the mode; the focused window's title; and a message, where it fits.

container desktop [
  prompt:text  # what a half-typed command waits for, or null
]

after <backdrop-painted> [
  paint-bar canvas, desk
]

# How many columns each tag takes in the bar. The mode's symbol takes as many.
def button-width -> result:num [
  local-scope
  result <- copy 3
]

# Paints the top row.
def paint-bar canvas:&:canvas, desk:&:desktop -> canvas:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- get *desk, bounds:offset
  width:num <- get bounds, width:offset
  bar:rect <- merge 0/top, 0/left, 1/height, width
  plain:ink <- merge 250/silver, 237/gray
  paint-area canvas, bar, 32/space, plain
  column:num <- paint-tags canvas, desk, plain
  symbol:text <- mode-symbol desk
  heading:text <- append symbol, [ ]
  focused:&:window <- focused-window desk
  {
    break-unless focused
    title:text <- get *focused, title:offset
    heading <- append symbol, [ ], title, [ ]
  }
  paint-text canvas, 0/row, column, width, heading, plain
  used:num <- length *heading
  used <- add used, column
  paint-message canvas, desk, used, plain
]

# Paints a button for each tag, and gives the column after the last.
def paint-tags canvas:&:canvas, desk:&:desktop, plain:ink -> column:num, canvas:&:canvas [
  local-scope
  load-inputs
  order:windows <- get *desk, order:offset
  viewed:num <- get *desk, viewed-tag:offset
  count:num <- tag-count
  step:num <- button-width
  column <- copy 0
  tag:num <- copy 0
  {
    more?:bool <- lesser-than tag, count
    break-unless more?
    ink:ink <- copy plain
    {
      viewed?:bool <- equal tag, viewed
      break-unless viewed?
      ink <- merge 231/white, 31/teal
    }
    members:windows <- with-tag order, tag
    mark:char <- copy 32/space
    {
      break-unless members
      mark <- copy 183/dot
    }
    tag <- add tag, 1
    label:text <- append [ ], tag, mark
    limit:num <- add column, step
    paint-text canvas, 0/row, column, limit, label, ink
    column <- copy limit
    loop
  }
]

# A picture of the mode: a master beside its column, or a fish afloat.
def mode-symbol desk:&:desktop -> result:text [
  local-scope
  load-inputs
  floating?:bool <- get *desk, floating?:offset
  {
    break-unless floating?
    result <- new [><>]
    return
  }
  result <- new [[]=]
]

# Paints the prompt at the right, over anything there. With no prompt, paints a
# reminder of the help key if that clears the column 'used'.
def paint-message canvas:&:canvas, desk:&:desktop, used:num, plain:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- get *desk, bounds:offset
  width:num <- get bounds, width:offset
  prompt:text <- get *desk, prompt:offset
  message:text <- copy prompt
  ink:ink <- merge 232/black, 214/amber
  {
    break-if prompt
    message <- new [Alt-? for help ]
    ink <- copy plain
  }
  start:num <- length *message
  start <- subtract width, start
  {
    break-if prompt
    cramped?:bool <- lesser-than start, used
    return-if cramped?
  }
  paint-text canvas, 0/row, start, width, message, ink
]

scenario bar-shows-tags-mode-title-and-help [
  local-scope
  assume-screen 42/width, 1/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [mail], []
  *desk <- put *desk, viewed-tag:offset, 2
  open-window desk, [news], []
  canvas:&:canvas <- new-canvas 1/height, 42/width
  run [
    paint-bar canvas, desk
    show-canvas screen, canvas
  ]
  screen-should-contain [
    . 1· 2  3· 4  5 []= news    Alt-? for help .
  ]
  screen-should-contain-in-color 231/white, [
    .       3·                                 .
  ]
]
