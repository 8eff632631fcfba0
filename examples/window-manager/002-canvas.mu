## The canvas
#
# Windows overlap, so a frame is painted back to front on a canvas in memory.
# Only the cells that differ from the last frame go to the screen, which keeps
# it from flickering.

# A color for text and one for its background, out of the terminal's 256.
container ink [
  color:num
  background:num
]

container cell [
  glyph:char
  ink:ink
]

container canvas [
  bounds:rect
  cells:&:@:cell  # the frame being painted, row by row
  shown:&:@:cell  # what the screen has
]

# A canvas that knows nothing of what the screen has.
def new-canvas height:num, width:num -> result:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- merge 0/top, 0/left, height, width
  count:num <- multiply height, width
  cells:&:@:cell <- new cell:type, count
  shown:&:@:cell <- new cell:type, count
  result <- new canvas:type
  *result <- merge bounds, cells, shown
]

# Fills as much of 'area' as lies on the canvas with one glyph.
def paint-area canvas:&:canvas, area:rect, glyph:char, ink:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- get *canvas, bounds:offset
  _, _, rows:num, columns:num <- measure bounds
  row:num, left:num, height:num, width:num <- measure area
  bottom:num <- add row, height
  bottom <- min bottom, rows
  right:num <- add left, width
  right <- min right, columns
  row <- max row, 0
  left <- max left, 0
  cells:&:@:cell <- get *canvas, cells:offset
  painted:cell <- merge glyph, ink
  {
    more-rows?:bool <- lesser-than row, bottom
    break-unless more-rows?
    row-start:num <- multiply row, columns
    at:num <- add row-start, left
    end:num <- add row-start, right
    {
      more-cells?:bool <- lesser-than at, end
      break-unless more-cells?
      *cells <- put-index *cells, at, painted
      at <- add at, 1
      loop
    }
    row <- add row, 1
    loop
  }
]

# Paints one cell, if it lies on the canvas.
def paint-glyph canvas:&:canvas, row:num, column:num, glyph:char, ink:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  spot:rect <- merge row, column, 1/height, 1/width
  paint-area canvas, spot, glyph, ink
]

# Paints 'words' along a row, stopping short of the column 'limit'.
def paint-text canvas:&:canvas, row:num, column:num, limit:num, words:text, ink:ink -> canvas:&:canvas [
  local-scope
  load-inputs
  count:num <- length *words
  room:num <- subtract limit, column
  count <- min count, room
  at:num <- copy 0
  {
    more?:bool <- lesser-than at, count
    break-unless more?
    glyph:char <- index *words, at
    paint-glyph canvas, row, column, glyph, ink
    at <- add at, 1
    column <- add column, 1
    loop
  }
]

# Prints the cells that have changed since the canvas was last shown.
def show-canvas screen:&:screen, canvas:&:canvas -> screen:&:screen, canvas:&:canvas [
  local-scope
  load-inputs
  bounds:rect <- get *canvas, bounds:offset
  columns:num <- get bounds, width:offset
  cells:&:@:cell <- get *canvas, cells:offset
  shown:&:@:cell <- get *canvas, shown:offset
  count:num <- length *cells
  at:num <- copy -1
  cursor-at:num <- copy -1
  {
    at <- add at, 1
    more?:bool <- lesser-than at, count
    break-unless more?
    wanted:cell <- index *cells, at
    present:cell <- index *shown, at
    unchanged?:bool <- equal wanted, present
    loop-if unchanged?
    *shown <- put-index *shown, at, wanted
    {
      # printing moves the cursor on, so a run of cells needs only one move
      in-place?:bool <- equal cursor-at, at
      break-if in-place?
      row:num, column:num <- divide-with-remainder at, columns
      move-cursor screen, row, column
    }
    glyph:char <- get wanted, glyph:offset
    ink:ink <- get wanted, ink:offset
    color:num <- get ink, color:offset
    background:num <- get ink, background:offset
    print screen, glyph, color, background
    cursor-at <- add at, 1
    loop
  }
]

scenario later-paint-covers-earlier-and-is-cut-at-the-edge [
  local-scope
  assume-screen 6/width, 3/height
  canvas:&:canvas <- new-canvas 3/height, 6/width
  ink:ink <- merge 7/white, 0/black
  back:rect <- merge -1/top, -1/left, 3/height, 4/width
  front:rect <- merge 1/top, 2/left, 9/height, 9/width
  run [
    paint-area canvas, back, 111/o, ink
    paint-area canvas, front, 120/x, ink
    paint-text canvas, 2/row, 0/column, 3/limit, [abcdef], ink
    show-canvas screen, canvas
  ]
  screen-should-contain [
    .ooo   .
    .ooxxxx.
    .abcxxx.
  ]
]

scenario only-changed-cells-are-printed [
  local-scope
  assume-screen 6/width, 1/height
  canvas:&:canvas <- new-canvas 1/height, 6/width
  ink:ink <- merge 7/white, 0/black
  paint-text canvas, 0/row, 0/column, 6/limit, [window], ink
  show-canvas screen, canvas
  $clear-trace
  run [
    paint-text canvas, 0/row, 0/column, 6/limit, [wisdom], ink
    show-canvas screen, canvas
  ]
  screen-should-contain [
    .wisdom.
  ]
  check-trace-count-for-label 2, [print-character]
]
