## The screen in editions 2015 and 2016
#
# The screen is a fixed grid and not yet a terminal: it neither wraps nor
# scrolls.

after <print-character> [
  grid-background:num, _ <- next-input
  print-on-fixed-grid screen, c, color, grid-background
  return
]

# What 'print' does with a character. A newline goes to the start of the next
# row, a backspace erases, and a cursor outside the screen prints nothing.
def print-on-fixed-grid screen:&:screen, c:char, color:num, background:num -> screen:&:screen [
  local-scope
  load-inputs
  width:num <- screen-width screen
  height:num <- screen-height screen
  row:num, column:num <- cursor-position screen
  inside?:bool <- lesser-than -1, row, height
  return-unless inside?
  inside? <- lesser-than -1, column, width
  return-unless inside?
  {
    newline?:bool <- equal c, 10/newline
    break-unless newline?
    row <- add row, 1
    inside? <- lesser-than row, height
    return-unless inside?
    move-cursor screen, row, 0
    return
  }
  next-column:num <- add column, 1
  {
    erases?:bool <- equal c, 8/backspace
    break-unless erases?
    return-unless column
    column <- subtract column, 1
    next-column <- copy column
    c <- copy 32/space
    color <- copy 7/white
    move-cursor screen, row, column
  }
  {
    break-if screen
    print-character-to-display c, color, background
  }
  {
    break-unless screen
    cells:&:@:screen-cell <- get *screen, data:offset
    at:num <- data-index row, column, width, height, 0/top
    cell:screen-cell <- merge c, color
    *cells <- put-index *cells, at, cell
  }
  last-column:num <- subtract width, 1
  next-column <- min next-column, last-column
  move-cursor screen, row, next-column
]

# Moves the cursor down a row, unless it is at the bottom.
def! cursor-down screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  row:num, column:num <- cursor-position screen
  row <- add row, 1
  height:num <- screen-height screen
  inside?:bool <- lesser-than row, height
  return-unless inside?
  move-cursor screen, row, column
]

# Prints 'n' in decimal. A color and a background color may follow.
def print-integer screen:&:screen, n:num -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  background:num, _ <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  print screen, n, color, background
]

# Holds back changes to the real screen until 'show-screen'.
def hide-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  return-if screen
  hide-display
]

# Shows the changes held back since 'hide-screen', and later ones at once.
def show-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  return-if screen
  show-display
]

# Brings the real terminal up to date with what has been printed.
def sync-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  return-if screen
  sync-display
]

# Makes the cursor of the real screen invisible.
def hide-cursor screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  return-if screen
  hide-cursor-on-display
]

# Makes the cursor of the real screen visible again.
def show-cursor screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  return-if screen
  show-cursor-on-display
]

scenario fixed-grid-neither-wraps-nor-scrolls [
  local-scope
  assume-screen 3/width, 2/height
  screen <- print screen, [abcd
ef
g]
  screen-should-contain [
    .abd.
    .efg.
  ]
]

scenario backspace-erases-on-a-fixed-grid [
  local-scope
  assume-screen 4/width, 1/height
  screen <- print-integer screen, 123
  backspace:char <- copy 8
  screen <- print screen, backspace
  screen-should-contain [
    .12  .
  ]
]

# These are about the later screen, which wraps and scrolls.
pending-scenario printing-wraps-at-the-right-edge [
]
pending-scenario filling-the-screen-scrolls-only-on-the-next-character [
]
pending-scenario control-characters-only-move-the-cursor [
]
pending-scenario printing-brings-back-a-stray-cursor [
]
pending-scenario erasing-starts-at-the-cursor [
]
pending-scenario next-line-scrolls-at-the-bottom [
]
