## The screen
#
# These recipes take a screen. Null is the real terminal; a scenario passes a
# fake one, which behaves as a terminal does:
#
# - Printing in the last column sends the cursor to the start of the next row.
# - A newline on the bottom row scrolls at once. Printing in the bottom right
#   cell scrolls only when something more is printed.
# - A cursor below the bottom row prints on the bottom row.
#
# Colors are the terminal's 256. Text is 7 (white) on 0 (black) by default.

# A fake screen. Scrolling moves no cells: 'data' is a ring of rows.
container screen [
  num-rows:num
  num-columns:num
  cursor-row:num
  cursor-column:num
  data:&:@:screen-cell
  pending-scroll?:bool  # the bottom right cell was printed last
  top-idx:num  # where in 'data' the top row starts
]

# One character on a fake screen. Its background is not kept.
container screen-cell [
  contents:char  # 0 if nothing was printed here
  color:num
]

# A blank fake screen of 'w' columns and 'h' rows.
def new-fake-screen w:num, h:num -> result:&:screen [
  local-scope
  load-inputs
  valid?:bool <- lesser-than 0, w
  assert valid?, [screen can't have zero width]
  valid? <- lesser-than 0, h
  assert valid?, [screen can't have zero height]
  result <- new screen:type
  area:num <- multiply w, h
  cells:&:@:screen-cell <- new screen-cell:type, area
  *result <- put *result, num-rows:offset, h
  *result <- put *result, num-columns:offset, w
  *result <- put *result, data:offset, cells
  clear-screen result
]

# The number of columns.
def screen-width screen:&:screen -> width:num [
  local-scope
  load-inputs
  {
    break-if screen
    width <- display-width
    return
  }
  width <- get *screen, num-columns:offset
]

# The number of rows.
def screen-height screen:&:screen -> height:num [
  local-scope
  load-inputs
  {
    break-if screen
    height <- display-height
    return
  }
  height <- get *screen, num-rows:offset
]

# True if nothing shows on a fake screen. Always true of the real one.
def fake-screen-is-empty? screen:&:screen -> result:bool [
  local-scope
  load-inputs
  result <- copy 1/true
  return-unless screen
  cells:&:@:screen-cell <- get *screen, data:offset
  at:num <- length *cells
  {
    break-unless at
    at <- subtract at, 1
    cell:screen-cell <- index *cells, at
    shown:char <- get cell, contents:offset
    result <- equal shown, 0
    loop-if result
  }
]

# Where the cell at 'row' and 'column' is in the 'data' of a fake screen.
def data-index row:num, column:num, width:num, height:num, top-idx:num -> result:num [
  local-scope
  load-inputs
  bottom:num <- subtract height, 1
  row <- min row, bottom
  row-start:num <- multiply row, width
  unwrapped:num <- add top-idx, row-start, column
  area:num <- multiply width, height
  _, result <- divide-with-remainder unwrapped, area
]

## Printing

# Prints 'c' at the cursor and moves the cursor on. A color and a background
# color may follow. A newline only moves down, a carriage return goes to the
# start of the row, and a backspace moves left without erasing.
def print screen:&:screen, c:char -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  code:num <- character-to-code c
  trace 90, [print-character], code
  <print-character>
  {
    break-if screen
    background:num, _ <- next-input
    print-character-to-display c, color, background
    return
  }
  width:num <- get *screen, num-columns:offset
  row:num <- get *screen, cursor-row:offset
  row <- round row
  column:num <- get *screen, cursor-column:offset
  column <- round column
  # bring back a cursor that was moved off either side
  {
    inside?:bool <- lesser-than -1, column, width
    break-if inside?
    *screen <- put *screen, cursor-column:offset, 0
    off-left?:bool <- lesser-than column, 0
    column <- copy 0
    break-if off-left?
    row <- add row, 1
    *screen <- put *screen, cursor-row:offset, row
  }
  {
    overdue?:bool <- get *screen, pending-scroll?:offset
    break-unless overdue?
    *screen <- put *screen, pending-scroll?:offset, 0/false
    scroll-fake-screen screen
  }
  {
    control?:bool <- lesser-or-equal 8/backspace, code, 13/carriage-return
    break-unless control?
    {
      down?:bool <- equal code, 10/newline
      break-unless down?
      cursor-down-on-fake-screen screen
      return
    }
    home?:bool <- equal code, 13/carriage-return
    back?:bool <- equal code, 8/backspace
    sideways?:bool <- or home?, back?
    break-unless sideways?
    target:num <- copy 0
    {
      break-if home?
      break-unless column
      target <- subtract column, 1
    }
    *screen <- put *screen, cursor-column:offset, target
    return
  }
  # 'data-index', spelled out because every character comes this way
  cells:&:@:screen-cell <- get *screen, data:offset
  bottom:num <- get *screen, num-rows:offset
  bottom <- subtract bottom, 1
  at:num <- min row, bottom
  at <- multiply at, width
  top:num <- get *screen, top-idx:offset
  at <- add at, column, top
  {
    area:num <- length *cells
    inside? <- lesser-than at, area
    break-if inside?
    at <- subtract at, area
  }
  cell:screen-cell <- merge c, color
  *cells <- put-index *cells, at, cell
  column <- add column, 1
  {
    inside? <- lesser-than column, width
    break-if inside?
    column <- copy 0
    on-bottom?:bool <- greater-or-equal row, bottom
    *screen <- put *screen, pending-scroll?:offset, on-bottom?
    break-if on-bottom?
    row <- add row, 1
  }
  *screen <- put *screen, cursor-column:offset, column
  *screen <- put *screen, cursor-row:offset, row
]

# Prints each character of 's'. A color and a background color may follow.
def print screen:&:screen, s:text -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  background:num, _ <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  size:num <- length *s
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, size
    return-unless more?
    c:char <- index *s, at
    print screen, c, color, background
    at <- add at, 1
    loop
  }
]

# Prints 'n' in decimal. A color and a background color may follow.
def print screen:&:screen, n:num -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  background:num, _ <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  digits:text <- to-text n
  print screen, digits, color, background
]

# Prints a boolean as 1 or 0. A color and a background color may follow.
def print screen:&:screen, n:bool -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  background:num, _ <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  spelling:text <- to-text n
  <print-boolean>
  print screen, spelling, color, background
]

# Prints the location that an address points at, as a number. A color and a
# background color may follow.
def print screen:&:screen, n:&:_elem -> screen:&:screen [
  local-scope
  load-inputs
  color:num, colored?:bool <- next-input
  background:num, _ <- next-input
  {
    break-if colored?
    color <- copy 7/white
  }
  target:num <- copy n
  print screen, target, color, background
]

scenario printing-wraps-at-the-right-edge [
  local-scope
  assume-screen 4/width, 2/height
  screen <- print screen, [sum]
  screen <- print screen, 128, 2/green
  screen-should-contain [
    .sum1.
    .28  .
  ]
  screen-should-contain-in-color 2/green, [
    .   1.
    .28  .
  ]
  check-trace-count-for-label 6, [print-character]
]

scenario filling-the-screen-scrolls-only-on-the-next-character [
  local-scope
  assume-screen 3/width, 2/height
  screen <- print screen, [onetwo]
  screen-should-contain [
    .one.
    .two.
  ]
  screen <- print screen, [!]
  screen-should-contain [
    .two.
    .!  .
  ]
]

scenario control-characters-only-move-the-cursor [
  local-scope
  assume-screen 5/width, 2/height
  newline:char <- copy 10
  carriage-return:char <- copy 13
  backspace:char <- copy 8
  screen <- print screen, [abc]
  screen <- print screen, backspace
  screen <- print screen, backspace
  screen <- print screen, [X]
  screen <- print screen, newline
  screen <- print screen, [Y]
  screen <- print screen, carriage-return
  screen <- print screen, backspace
  screen <- print screen, [Z]
  screen-should-contain [
    .aXc  .
    .Z Y  .
  ]
]

scenario printing-brings-back-a-stray-cursor [
  local-scope
  assume-screen 3/width, 3/height
  screen <- move-cursor screen, 0, -4
  screen <- print screen, [l]
  screen <- move-cursor screen, 0, 7
  screen <- print screen, [r]
  screen <- move-cursor screen, 9, 1
  screen <- print screen, [b]
  screen-should-contain [
    .l  .
    .r  .
    . b .
  ]
]

## Erasing

# Blanks the screen and puts the cursor at its top left.
def clear-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    clear-display
    return
  }
  *screen <- put *screen, top-idx:offset, 0
  move-cursor screen, 0, 0
  blank:screen-cell <- merge 0/nothing, 7/white
  cells:&:@:screen-cell <- get *screen, data:offset
  at:num <- length *cells
  {
    at <- subtract at, 1
    *cells <- put-index *cells, at, blank
    loop-if at
  }
]

# Blanks the row from the cursor on, and leaves the cursor where it is. A fake
# screen keeps its last column.
def clear-line screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    clear-line-on-display
    return
  }
  start:num <- get *screen, cursor-column:offset
  remaining:num <- get *screen, num-columns:offset
  remaining <- subtract remaining, start, 1
  nothing:char <- copy 0
  {
    more?:bool <- greater-than remaining, 0
    break-unless more?
    print screen, nothing
    remaining <- subtract remaining, 1
    loop
  }
  *screen <- put *screen, cursor-column:offset, start
]

# Prints spaces from the cursor through column 'right', unless the cursor is
# below the screen. A background color may follow.
def clear-line-until screen:&:screen, right:num/inclusive -> screen:&:screen [
  local-scope
  load-inputs
  background:num, _ <- next-input
  rows:num <- screen-height screen
  row:num, at:num <- cursor-position screen
  visible?:bool <- lesser-than row, rows
  return-unless visible?
  space:char <- copy 32
  {
    more?:bool <- lesser-or-equal at, right
    return-unless more?
    print screen, space, 7/white, background
    at <- add at, 1
    loop
  }
]

scenario erasing-starts-at-the-cursor [
  local-scope
  assume-screen 6/width, 2/height
  screen <- print screen, [first second]
  screen <- move-cursor screen, 0, 2
  screen <- clear-line screen
  screen <- print screen, [g]
  screen <- move-cursor screen, 1, 1
  screen <- clear-line-until screen, 3
  screen-should-contain [
    .fig   .
    .s   nd.
  ]
]

scenario cleared-screen-is-empty-again [
  local-scope
  assume-screen 2/width, 1/height
  screen <- print screen, [abc]
  1:bool/raw <- fake-screen-is-empty? screen
  screen <- clear-screen screen
  2:bool/raw <- fake-screen-is-empty? screen
  _, 3:num/raw <- cursor-position screen
  memory-should-contain [
    1 <- 0
    2 <- 1
    3 <- 0
  ]
]

## The cursor

# Where the next character will go. The top left is row 0, column 0.
def cursor-position screen:&:screen -> row:num, column:num [
  local-scope
  load-inputs
  {
    break-unless screen
    row <- get *screen, cursor-row:offset
    column <- get *screen, cursor-column:offset
    return
  }
  row, column <- cursor-position-on-display
]

# Puts the cursor at a row and a column.
def move-cursor screen:&:screen, new-row:num, new-column:num -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    move-cursor-on-display new-row, new-column
    return
  }
  *screen <- put *screen, cursor-column:offset, new-column
  *screen <- put *screen, cursor-row:offset, new-row
  width:num <- get *screen, num-columns:offset
  inside?:bool <- lesser-than new-column, width
  return-unless inside?
  *screen <- put *screen, pending-scroll?:offset, 0/false
]

# Puts the cursor in another column of its row.
def move-cursor-to-column screen:&:screen, column:num -> screen:&:screen [
  local-scope
  load-inputs
  same-row:num <- cursor-position screen
  move-cursor screen, same-row, column
]

# Puts the cursor in the first column of its row.
def cursor-to-start-of-line screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  move-cursor-to-column screen, 0
]

# Puts the cursor at the start of the next row, scrolling if there is none.
def cursor-to-next-line screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  cursor-down screen
  move-cursor-to-column screen, 0
]

# Moves the cursor down a row, scrolling if there is none.
def cursor-down screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-unless screen
    cursor-down-on-fake-screen screen
    return
  }
  move-cursor-down-on-display
]

# Moves the cursor up a row, unless it is at the top.
def cursor-up screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    move-cursor-up-on-display
    return
  }
  target:num <- get *screen, cursor-row:offset
  target <- subtract target, 1
  inside?:bool <- greater-than target, -1
  return-unless inside?
  *screen <- put *screen, cursor-row:offset, target
]

# Moves the cursor left a column, unless it is in the first.
def cursor-left screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    move-cursor-left-on-display
    return
  }
  target:num <- get *screen, cursor-column:offset
  target <- subtract target, 1
  inside?:bool <- greater-than target, -1
  return-unless inside?
  *screen <- put *screen, cursor-column:offset, target
]

# Moves the cursor right a column, unless it is in the last.
def cursor-right screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  {
    break-if screen
    move-cursor-right-on-display
    return
  }
  target:num <- get *screen, cursor-column:offset
  target <- add target, 1
  width:num <- get *screen, num-columns:offset
  inside?:bool <- lesser-than target, width
  return-unless inside?
  *screen <- put *screen, cursor-column:offset, target
]

scenario cursor-stops-at-the-top-and-the-sides [
  local-scope
  assume-screen 2/width, 2/height
  screen <- cursor-up screen
  screen <- cursor-left screen
  1:num/raw, 2:num/raw <- cursor-position screen
  screen <- cursor-right screen
  screen <- cursor-right screen
  screen <- cursor-down screen
  3:num/raw, 4:num/raw <- cursor-position screen
  screen <- cursor-up screen
  screen <- cursor-left screen
  5:num/raw, 6:num/raw <- cursor-position screen
  memory-should-contain [
    1 <- 0
    2 <- 0
    3 <- 1
    4 <- 1
    5 <- 0
    6 <- 0
  ]
]

## Scrolling

# What 'cursor-down' does to a fake screen.
def cursor-down-on-fake-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  target:num <- get *screen, cursor-row:offset
  target <- add target, 1
  rows:num <- get *screen, num-rows:offset
  inside?:bool <- lesser-than target, rows
  {
    break-if inside?
    scroll-fake-screen screen
    return
  }
  *screen <- put *screen, cursor-row:offset, target
]

# Drops the top row of a fake screen and adds a blank one at the bottom.
def scroll-fake-screen screen:&:screen -> screen:&:screen [
  local-scope
  load-inputs
  cells:&:@:screen-cell <- get *screen, data:offset
  blank:screen-cell <- merge 0/nothing, 7/white
  at:num <- get *screen, top-idx:offset
  remaining:num <- get *screen, num-columns:offset
  {
    *cells <- put-index *cells, at, blank
    at <- add at, 1
    remaining <- subtract remaining, 1
    loop-if remaining
  }
  area:num <- length *cells
  _, top:num <- divide-with-remainder at, area
  *screen <- put *screen, top-idx:offset, top
]

# A number that changes when a fake screen scrolls, for 'assert-no-scroll'.
def save-top-idx screen:&:screen -> result:num [
  local-scope
  load-inputs
  {
    break-unless screen
    result <- get *screen, top-idx:offset
  }
]

# Raises an error if a fake screen has scrolled since 'save-top-idx' gave
# 'old-top-idx'.
def assert-no-scroll screen:&:screen, old-top-idx:num [
  local-scope
  load-inputs
  {
    break-unless screen
    top:num <- get *screen, top-idx:offset
    still?:bool <- equal top, old-top-idx
    assert still?, [render should never use screen's scrolling capabilities]
  }
]

scenario next-line-scrolls-at-the-bottom [
  local-scope
  assume-screen 3/width, 2/height
  screen <- print screen, 1
  screen <- cursor-to-next-line screen
  screen <- print screen, 22
  screen <- cursor-to-next-line screen
  screen <- print screen, 3
  screen-should-contain [
    .22 .
    .3  .
  ]
  top:num <- save-top-idx screen
  1:num/raw <- data-index 1/row, 2/column, 3/width, 2/height, top
  memory-should-contain [
    1 <- 2
  ]
]
