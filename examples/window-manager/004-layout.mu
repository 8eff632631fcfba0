## Layout
#
# 'arrange' works out every frame afresh from the state of the desktop, so a
# command changes that state and never moves a frame itself.
#
# When tiling, the master has the left of the screen and the other windows
# share a column on the right. When floating, each is where the user left it.

container desktop [
  floating?:bool
  master-share:num  # percent of the screen's width
]

container window [
  place:rect  # its frame in floating mode
  maximised?:bool  # it covers the others while it has the focus
]

after <desktop-created> [
  *desk <- put *desk, master-share:offset, 60
]

after <window-opened> [
  place:rect <- cascade desk, opened
  *win <- put *win, place:offset, place
]

# The screen below the status bar.
def work-area desk:&:desktop -> result:rect [
  local-scope
  load-inputs
  bounds:rect <- get *desk, bounds:offset
  _, _, height:num, width:num <- measure bounds
  height <- subtract height, 1
  result <- merge 1/top, 0/left, height, width
]

# Where the 'n'th window first floats: a step down and right of the one before.
def cascade desk:&:desktop, n:num -> result:rect [
  local-scope
  load-inputs
  area:rect <- work-area desk
  top:num, _, height:num, width:num <- measure area
  _, steps:num <- divide-with-remainder n, 5
  drop:num <- percent height, 9
  drop <- max drop, 1
  drop <- multiply drop, steps
  top <- add top, drop
  left:num <- percent width, 10
  left <- multiply left, steps
  height <- percent height, 65
  width <- percent width, 60
  result <- merge top, left, height, width
]

# That many hundredths of 'whole', rounded down.
def percent whole:num, hundredths:num -> result:num [
  local-scope
  load-inputs
  scaled:num <- multiply whole, hundredths
  result <- divide-with-remainder scaled, 100
]

# Gives a frame to each window that shows.
def arrange desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  visible:windows <- visible-order desk
  return-unless visible
  area:rect <- work-area desk
  floating?:bool <- get *desk, floating?:offset
  {
    break-unless floating?
    float visible, area
  }
  {
    break-if floating?
    share:num <- get *desk, master-share:offset
    tile visible, area, share
  }
  focused:&:window <- focused-window desk
  maximised?:bool <- get *focused, maximised?:offset
  return-unless maximised?
  *focused <- put *focused, frame:offset, area
]

# Puts each window in its own place, or as near to it as 'area' allows.
def float visible:windows, area:rect -> visible:windows [
  local-scope
  load-inputs
  remaining:windows <- copy visible
  {
    break-unless remaining
    win:&:window <- first remaining
    place:rect <- get *win, place:offset
    frame:rect <- confine place, area
    *win <- put *win, frame:offset, frame
    remaining <- get *remaining, next:offset
    loop
  }
]

# Divides 'area' between the master and the column. A lone master has it all.
def tile visible:windows, area:rect, share:num -> visible:windows [
  local-scope
  load-inputs
  master:&:window <- first visible
  others:windows <- rest visible
  {
    break-if others
    *master <- put *master, frame:offset, area
    return
  }
  top:num, left:num, height:num, width:num <- measure area
  master-width:num <- percent width, share
  frame:rect <- merge top, left, height, master-width
  *master <- put *master, frame:offset, frame
  left <- add left, master-width
  width <- subtract width, master-width
  column:rect <- merge top, left, height, width
  stack-up others, column
]

# Shares out the height of 'column'. If that would leave windows no room for a
# line of text, each has the whole column, and the frontmost hides the others.
def stack-up members:windows, column:rect -> members:windows [
  local-scope
  load-inputs
  top:num, left:num, unclaimed:num, width:num <- measure column
  count:num <- length members
  needed:num <- multiply count, 3
  crowded?:bool <- greater-than needed, unclaimed
  frame:rect <- copy column
  remaining:windows <- copy members
  {
    break-unless remaining
    {
      break-if crowded?
      height:num <- divide-with-remainder unclaimed, count
      frame <- merge top, left, height, width
      top <- add top, height
      unclaimed <- subtract unclaimed, height
      count <- subtract count, 1
    }
    win:&:window <- first remaining
    *win <- put *win, frame:offset, frame
    remaining <- get *remaining, next:offset
    loop
  }
]

scenario the-column-leaves-no-row-unused [
  local-scope
  assume-screen 50/width, 12/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [low], []
  low:&:window <- focused-window desk
  open-window desk, [middle], []
  open-window desk, [high], []
  high:&:window <- focused-window desk
  open-window desk, [master], []
  run [
    arrange desk
  ]
  10:rect/raw <- get *high, frame:offset
  20:rect/raw <- get *low, frame:offset
  memory-should-contain [
    10 <- 1  # top
    11 <- 30  # left
    12 <- 3  # height
    13 <- 20  # width
    20 <- 8
    21 <- 30
    22 <- 4
    23 <- 20
  ]
]
