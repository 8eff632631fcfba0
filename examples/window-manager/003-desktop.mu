## Windows and the desktop
#
# A window is a notepad that carries one or more tags. The desktop views one
# tag at a time, and shows the windows that carry it.
#
# Nothing records which window has the focus. It is the frontmost of those that
# show, so closing a window or viewing another tag cannot leave it dangling.

container window [
  title:text
  notes:&:buffer:char
  tags:&:@:bool  # whether it carries each tag
  frame:rect  # where it is now, border included
]

type windows = &:list:&:window

container desktop [
  bounds:rect  # the whole screen
  order:windows  # as they are tiled, master first
  stack:windows  # the same windows, frontmost first
  viewed-tag:num  # from 0, though the user counts from 1
  opened:num  # how many windows there have ever been
]

# How many tags there are. Each has a digit key, so nine is the most.
def tag-count -> result:num [
  local-scope
  result <- copy 5
]

# An empty desktop that fills 'screen'.
def new-desktop screen:&:screen -> desk:&:desktop [
  local-scope
  load-inputs
  height:num <- screen-height screen
  width:num <- screen-width screen
  bounds:rect <- merge 0/top, 0/left, height, width
  desk <- new desktop:type
  *desk <- put *desk, bounds:offset, bounds
  <desktop-created>
]

# Opens a window on the viewed tag. It becomes the master, and has the focus.
def open-window desk:&:desktop, title:text, contents:text -> desk:&:desktop [
  local-scope
  load-inputs
  notes:&:buffer:char <- new-buffer 16
  append notes, contents
  count:num <- tag-count
  tags:&:@:bool <- new boolean:type, count
  viewed:num <- get *desk, viewed-tag:offset
  *tags <- put-index *tags, viewed, 1/true
  win:&:window <- new window:type
  *win <- put *win, title:offset, title
  *win <- put *win, notes:offset, notes
  *win <- put *win, tags:offset, tags
  opened:num <- get *desk, opened:offset
  <window-opened>
  opened <- add opened, 1
  *desk <- put *desk, opened:offset, opened
  make-master desk, win
  focus desk, win
]

# Takes a window off both lists. Nothing else points at it, so Mu frees it.
def close-window desk:&:desktop, win:&:window -> desk:&:desktop [
  local-scope
  load-inputs
  order:windows <- get *desk, order:offset
  shorter-order:windows <- without order, win
  *desk <- put *desk, order:offset, shorter-order
  stack:windows <- get *desk, stack:offset
  shorter-stack:windows <- without stack, win
  *desk <- put *desk, stack:offset, shorter-stack
]

# Brings a window to the front, which gives it the focus.
def focus desk:&:desktop, win:&:window -> desk:&:desktop [
  local-scope
  load-inputs
  stack:windows <- get *desk, stack:offset
  others:windows <- without stack, win
  restacked:windows <- push win, others
  *desk <- put *desk, stack:offset, restacked
]

# Puts a window first in the tiling order.
def make-master desk:&:desktop, win:&:window -> desk:&:desktop [
  local-scope
  load-inputs
  order:windows <- get *desk, order:offset
  others:windows <- without order, win
  reordered:windows <- push win, others
  *desk <- put *desk, order:offset, reordered
]

# A list like 'all' that lacks 'unwanted'.
def without all:windows, unwanted:&:window -> result:windows [
  local-scope
  load-inputs
  return-unless all, 0/empty
  win:&:window <- first all
  later:windows <- rest all
  found?:bool <- equal win, unwanted
  return-if found?, later
  kept:windows <- without later, unwanted
  result <- push win, kept
]

# Those of 'all' that carry 'tag', in the same order.
def with-tag all:windows, tag:num -> result:windows [
  local-scope
  load-inputs
  return-unless all, 0/empty
  win:&:window <- first all
  later:windows <- rest all
  kept:windows <- with-tag later, tag
  tags:&:@:bool <- get *win, tags:offset
  carries?:bool <- index *tags, tag
  return-unless carries?, kept
  result <- push win, kept
]

# The windows that show, master first.
def visible-order desk:&:desktop -> result:windows [
  local-scope
  load-inputs
  order:windows <- get *desk, order:offset
  viewed:num <- get *desk, viewed-tag:offset
  result <- with-tag order, viewed
]

# The windows that show, frontmost first.
def visible-stack desk:&:desktop -> result:windows [
  local-scope
  load-inputs
  stack:windows <- get *desk, stack:offset
  viewed:num <- get *desk, viewed-tag:offset
  result <- with-tag stack, viewed
]

# The window that keys go to, or null if none shows.
def focused-window desk:&:desktop -> result:&:window [
  local-scope
  load-inputs
  visible:windows <- visible-stack desk
  return-unless visible, 0/none
  result <- first visible
]

# Lets 'stash' show a window, and so a list of them, by title.
def to-text win:&:window -> result:text [
  local-scope
  load-inputs
  result <- get *win, title:offset
]

scenario closing-a-window-gives-the-focus-back [
  local-scope
  assume-screen 30/width, 8/height
  desk:&:desktop <- new-desktop screen
  open-window desk, [mail], []
  mail:&:window <- focused-window desk
  open-window desk, [news], []
  open-window desk, [chat], []
  chat:&:window <- focused-window desk
  run [
    focus desk, mail
    focus desk, chat
    close-window desk, chat
  ]
  order:windows <- visible-order desk
  focused:&:window <- focused-window desk
  stash [order:], order
  stash [focus:], focused
  trace-should-contain [
    app: order: news -> mail
    app: focus: mail
  ]
]
