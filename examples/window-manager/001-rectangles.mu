## Rectangles
#
# Rows count down from the top of the screen and columns from its left, both
# from 0.

container rect [
  top:num
  left:num
  height:num
  width:num
]

# The four fields of a rectangle at once.
def measure area:rect -> top:num, left:num, height:num, width:num [
  local-scope
  load-inputs
  top <- get area, top:offset
  left <- get area, left:offset
  height <- get area, height:offset
  width <- get area, width:offset
]

# True if the cell at 'row' and 'column' lies in 'area'.
def covers? area:rect, row:num, column:num -> result:bool [
  local-scope
  load-inputs
  top:num, left:num, height:num, width:num <- measure area
  row <- subtract row, top
  column <- subtract column, left
  row-fits?:bool <- lesser-than -1, row, height
  column-fits?:bool <- lesser-than -1, column, width
  result <- and row-fits?, column-fits?
]

# What is left of 'area' inside a border one cell thick.
def interior area:rect -> result:rect [
  local-scope
  load-inputs
  top:num, left:num, height:num, width:num <- measure area
  top <- add top, 1
  left <- add left, 1
  height <- subtract height, 2
  width <- subtract width, 2
  result <- merge top, left, height, width
]

# The number nearest to 'n' from 'low' to 'high'. If they cross, 'high' wins.
def clamp n:num, low:num, high:num -> result:num [
  local-scope
  load-inputs
  result <- max n, low
  result <- min result, high
]

# 'area' moved the least distance that puts it inside 'bounds', and shrunk only
# if it is too big for them.
def confine area:rect, bounds:rect -> result:rect [
  local-scope
  load-inputs
  top:num, left:num, height:num, width:num <- measure area
  least-top:num, least-left:num, most-height:num, most-width:num <- measure bounds
  height <- min height, most-height
  width <- min width, most-width
  most-top:num <- add least-top, most-height
  most-top <- subtract most-top, height
  most-left:num <- add least-left, most-width
  most-left <- subtract most-left, width
  top <- clamp top, least-top, most-top
  left <- clamp left, least-left, most-left
  result <- merge top, left, height, width
]

scenario rectangle-covers-its-first-row-but-not-the-one-after-its-last [
  local-scope
  area:rect <- merge 2/top, 3/left, 4/height, 5/width
  1:bool/raw <- covers? area, 2, 3
  2:bool/raw <- covers? area, 5, 7
  3:bool/raw <- covers? area, 6, 7
  4:bool/raw <- covers? area, 5, 2
  memory-should-contain [
    1 <- 1
    2 <- 1
    3 <- 0
    4 <- 0
  ]
]

scenario confining-moves-before-it-shrinks [
  local-scope
  bounds:rect <- merge 1/top, 0/left, 10/height, 20/width
  stray:rect <- merge 9/top, -4/left, 5/height, 30/width
  1:rect/raw <- confine stray, bounds
  memory-should-contain [
    1 <- 6  # top
    2 <- 0  # left
    3 <- 5  # height
    4 <- 20  # width
  ]
]
