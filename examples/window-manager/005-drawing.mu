## Drawing windows
#
# The focused window has a double border. A window's title is on the left of
# its top edge, and its tags are on the right.

# Paints a whole frame and shows it, with the cursor where typing will go.
def render screen:&:screen, canvas:&:canvas, desk:&:desktop -> screen:&:screen, canvas:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- get *desk, bounds:offset
  backdrop:ink <- merge 238/gray, 233/near-black
  paint-area canvas, bounds, 32/space, backdrop
  <backdrop-painted>
  visible:windows <- visible-stack desk
  cursor-row:num, cursor-column:num <- paint-windows canvas, visible
  show-canvas screen, canvas
  move-cursor screen, cursor-row, cursor-column
]

# Paints a stack of windows from the back. Gives the end of the front one's notes.
def paint-windows canvas:&:canvas, stack:windows -> row:num, column:num, canvas:&:canvas [
  local-scope
  load-inputs
  return-unless stack, 0/row, 0/column
  front:&:window <- first stack
  behind:windows <- rest stack
  remaining:windows <- reverse behind
  {
    break-unless remaining
    win:&:window <- first remaining
    dim:ink <- merge 243/gray, 234/charcoal
    paint-window canvas, win, [┌─┐│└┘], dim, 248/silver
    remaining <- get *remaining, next:offset
    loop
  }
  bright:ink <- merge 39/blue, 235/slate
  row, column <- paint-window canvas, front, [╔═╗║╚╝], bright, 255/white
]

# Paints a window in its frame. Gives the end of its notes.
def paint-window canvas:&:canvas, win:&:window, pieces:text, border:ink, text-color:num -> row:num, column:num, canvas:&:canvas [
  local-scope
  load-inputs
  frame:rect <- get *win, frame:offset
  paint-border canvas, frame, pieces, border
  paint-heading canvas, win, border
  page:rect <- interior frame
  background:num <- get border, background:offset
  ink:ink <- merge text-color, background
  paint-area canvas, page, 32/space, ink
  notes:&:buffer:char <- get *win, notes:offset
  row, column <- paint-notes canvas, page, notes, ink
]

# Paints the edge of 'frame'. 'pieces' has a top left corner, a level line, a
# top right corner, an upright line, and the two bottom corners.
def paint-border canvas:&:canvas, frame:rect, pieces:text, ink:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  top:num, left:num, height:num, width:num <- measure frame
  bottom:num <- add top, height, -1
  right:num <- add left, width, -1
  piece:char <- index *pieces, 1
  edge:rect <- merge top, left, 1/height, width
  paint-area canvas, edge, piece, ink
  edge <- put edge, top:offset, bottom
  paint-area canvas, edge, piece, ink
  piece <- index *pieces, 3
  edge <- merge top, left, height, 1/width
  paint-area canvas, edge, piece, ink
  edge <- put edge, left:offset, right
  paint-area canvas, edge, piece, ink
  piece <- index *pieces, 0
  paint-glyph canvas, top, left, piece, ink
  piece <- index *pieces, 2
  paint-glyph canvas, top, right, piece, ink
  piece <- index *pieces, 4
  paint-glyph canvas, bottom, left, piece, ink
  piece <- index *pieces, 5
  paint-glyph canvas, bottom, right, piece, ink
]

# Writes a window's title and tags over its top edge, between the corners.
def paint-heading canvas:&:canvas, win:&:window, ink:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  frame:rect <- get *win, frame:offset
  top:num, left:num, _, width:num <- measure frame
  start:num <- add left, 1
  limit:num <- add left, width, -1
  digits:text <- tag-digits win
  digits-start:num <- length *digits
  digits-start <- subtract limit, digits-start
  digits-start <- max digits-start, start
  paint-text canvas, top, digits-start, limit, digits, ink
  title:text <- get *win, title:offset
  label:text <- append [ ], title, [ ]
  paint-text canvas, top, start, digits-start, label, ink
]

# The tags that a window carries as the user knows them, such as ' 1 3 '.
def tag-digits win:&:window -> result:text [
  local-scope
  load-inputs
  tags:&:@:bool <- get *win, tags:offset
  count:num <- length *tags
  digits:&:buffer:char <- new-buffer 12
  space:char <- copy 32
  append digits, space
  tag:num <- copy 0
  {
    more?:bool <- lesser-than tag, count
    break-unless more?
    carries?:bool <- index *tags, tag
    tag <- add tag, 1
    loop-unless carries?
    append digits, tag
    append digits, space
    loop
  }
  result <- buffer-to-array digits
]

# Paints as much of the end of 'notes' as fits on 'page', and gives the cell
# that follows it.
def paint-notes canvas:&:canvas, page:rect, notes:&:buffer:char, ink:ink -> row:num, column:num, canvas:&:canvas [
  local-scope
  load-inputs
  top:num, left:num, height:num, width:num <- measure page
  room:num <- min height, width
  usable?:bool <- greater-than room, 0
  return-unless usable?, 0/row, 0/column
  letters:text <- buffer-to-array notes
  count:num <- length *letters
  # start above the page by however many lines do not fit
  overflow:num <- count-lines letters, width
  overflow <- subtract overflow, height
  overflow <- max overflow, 0
  row <- subtract top, overflow
  indent:num <- copy 0
  at:num <- copy 0
  {
    column <- add left, indent
    more?:bool <- lesser-than at, count
    break-unless more?
    letter:char <- index *letters, at
    {
      hidden?:bool <- lesser-than row, top
      break-if hidden?
      newline?:bool <- equal letter, 10/newline
      break-if newline?
      paint-glyph canvas, row, column, letter, ink
    }
    row, indent <- step-past letter, row, indent, width
    at <- add at, 1
    loop
  }
]

# How many lines 'letters' and the cursor after them take, wrapped at 'width'.
def count-lines letters:text, width:num -> lines:num [
  local-scope
  load-inputs
  count:num <- length *letters
  lines <- copy 1
  indent:num <- copy 0
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, count
    break-unless more?
    letter:char <- index *letters, at
    lines, indent <- step-past letter, lines, indent, width
    at <- add at, 1
    loop
  }
]

# Where the letter after this one goes, on a page of that width.
def step-past letter:char, row:num, indent:num, width:num -> row:num, indent:num [
  local-scope
  load-inputs
  indent <- add indent, 1
  full?:bool <- greater-or-equal indent, width
  newline?:bool <- equal letter, 10/newline
  line-over?:bool <- or full?, newline?
  return-unless line-over?
  row <- add row, 1
  indent <- copy 0
]

scenario notes-wrap-and-scroll-inside-their-window [
  local-scope
  assume-screen 12/width, 4/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [a long title], [gone
abcdefghijkl]
  win:&:window <- focused-window desk
  frame:rect <- merge 0/top, 0/left, 4/height, 12/width
  *win <- put *win, frame:offset, frame
  stack:windows <- visible-stack desk
  canvas:&:canvas <- new-canvas 4/height, 12/width
  run [
    1:num/raw, 2:num/raw <- paint-windows canvas, stack
    show-canvas screen, canvas
  ]
  screen-should-contain [
    .╔ a long 1 ╗.
    .║abcdefghij║.
    .║kl        ║.
    .╚══════════╝.
  ]
  memory-should-contain [
    1 <- 2  # the cursor's row
    2 <- 3  # and its column
  ]
]
