## The mouse
#
# The console reports a button going down and coming up, but not the movement
# between. So a drag takes effect when the button is released.

container desktop [
  grip:touch-event  # the press that began a drag; its type is 0 if there is none
]

after <handle-event> [
  {
    touch:touch-event, touched?:bool <- maybe-convert happening, touch:variant
    break-unless touched?
    handle-touch desk, touch
    return
  }
  # a key may move the focus off the window that is being dragged
  let-go desk
]

# Acts on a button or the wheel, by where the pointer is.
def handle-touch desk:&:desktop, touch:touch-event -> desk:&:desktop [
  local-scope
  load-inputs
  button:num <- get touch, type:offset
  {
    released?:bool <- equal button, 65510/release
    break-unless released?
    finish-drag desk, touch
    let-go desk
    return
  }
  let-go desk
  row:num <- get touch, row:offset
  {
    break-if row
    column:num <- get touch, column:offset
    touch-bar desk, button, column
    return
  }
  touch-windows desk, touch
]

# Forgets any drag that has begun.
def let-go desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  nothing:touch-event <- merge 0/no-button, 0/row, 0/column
  *desk <- put *desk, grip:offset, nothing
]

# For scenarios: runs the event loop on one touch of the mouse.
def use-mouse screen:&:screen, desk:&:desktop, button:num, row:num, column:num -> screen:&:screen, desk:&:desktop [
  local-scope
  load-inputs
  touched:event <- merge 2/touch, button, row, column
  send-event screen, desk, touched
]

## On the status bar

# The wheel goes round the tags. On a tag, the left button views it and the
# right toggles it on the focused window. A click on the symbol switches modes.
def touch-bar desk:&:desktop, button:num, column:num -> desk:&:desktop [
  local-scope
  load-inputs
  {
    down?:bool <- equal button, 65508/wheel-down
    break-unless down?
    view-along desk, 1
    return
  }
  {
    up?:bool <- equal button, 65509/wheel-up
    break-unless up?
    view-along desk, -1
    return
  }
  step:num <- button-width
  tag:num <- divide-with-remainder column, step
  count:num <- tag-count
  {
    on-symbol?:bool <- equal tag, count
    break-unless on-symbol?
    toggle-mode desk
  }
  on-tag?:bool <- lesser-than tag, count
  return-unless on-tag?
  {
    right?:bool <- equal button, 65512/right
    break-unless right?
    focused:&:window <- focused-window desk
    return-unless focused
    toggle-tag focused, tag
    return
  }
  *desk <- put *desk, viewed-tag:offset, tag
]

scenario clicking-the-bar-views-a-tag-or-switches-modes [
  local-scope
  assume-screen 18/width, 1/height
  desk:&:desktop <- new-desktop screen
  assume-console [
    left-click 0, 7
    left-click 0, 16
  ]
  run [
    event-loop screen, console, desk
  ]
  screen-should-contain [
    . 1  2  3  4  5 ><>.
  ]
  screen-should-contain-in-color 231/white, [
    .       3          .
  ]
]

scenario right-clicking-a-tag-adds-it-to-the-focused-window [
  local-scope
  assume-screen 26/width, 4/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  run [
    use-mouse screen, desk, 65512/right, 0/row, 13/column
  ]
  screen-should-contain [
    . 1· 2  3  4  5·[]= note A .
    .╔ note A ═══════════ 1 5 ╗.
  ]
]

scenario the-wheel-on-the-bar-goes-round-the-tags [
  local-scope
  assume-screen 18/width, 1/height
  desk:&:desktop <- new-desktop screen
  run [
    use-mouse screen, desk, 65508/wheel-down, 0/row, 0/column
    use-mouse screen, desk, 65508/wheel-down, 0/row, 0/column
    use-mouse screen, desk, 65509/wheel-up, 0/row, 0/column
  ]
  screen-should-contain-in-color 231/white, [
    .    2             .
  ]
]

## On windows

# The wheel moves the focus. Any button focuses the window under it; the middle
# one zooms it too, and the others begin a drag.
def touch-windows desk:&:desktop, touch:touch-event -> desk:&:desktop [
  local-scope
  load-inputs
  button:num <- get touch, type:offset
  {
    down?:bool <- equal button, 65508/wheel-down
    break-unless down?
    focus-next desk
    return
  }
  {
    up?:bool <- equal button, 65509/wheel-up
    break-unless up?
    focus-previous desk
    return
  }
  row:num <- get touch, row:offset
  column:num <- get touch, column:offset
  win:&:window <- window-at desk, row, column
  return-unless win
  focus desk, win
  {
    middle?:bool <- equal button, 65511/middle
    break-unless middle?
    zoom desk, win
    return
  }
  *desk <- put *desk, grip:offset, touch
]

# The frontmost window that covers a cell, or null.
def window-at desk:&:desktop, row:num, column:num -> result:&:window [
  local-scope
  load-inputs
  remaining:windows <- visible-stack desk
  {
    return-unless remaining, 0/none
    result <- get *remaining, value:offset
    frame:rect <- get *result, frame:offset
    hit?:bool <- covers? frame, row, column
    remaining <- get *remaining, next:offset
    loop-unless hit?
  }
]

# In floating mode, moves the gripped window by as far as the pointer went. If
# the right button gripped it, moves only its bottom right corner.
def finish-drag desk:&:desktop, release:touch-event -> desk:&:desktop [
  local-scope
  load-inputs
  grip:touch-event <- get *desk, grip:offset
  button:num <- get grip, type:offset
  return-unless button
  floating?:bool <- get *desk, floating?:offset
  return-unless floating?
  win:&:window <- focused-window desk
  maximised?:bool <- get *win, maximised?:offset
  return-if maximised?
  down:num, across:num <- distance grip, release
  frame:rect <- get *win, frame:offset
  top:num, left:num, height:num, width:num <- measure frame
  resizing?:bool <- equal button, 65512/right
  {
    break-if resizing?
    top <- add top, down
    left <- add left, across
  }
  {
    break-unless resizing?
    height <- add height, down
    height <- max height, 3
    width <- add width, across
    width <- max width, 8
  }
  place:rect <- merge top, left, height, width
  *win <- put *win, place:offset, place
]

# How many rows down and columns right the pointer went between two touches.
def distance from:touch-event, to:touch-event -> down:num, across:num [
  local-scope
  load-inputs
  start:num <- get from, row:offset
  end:num <- get to, row:offset
  down <- subtract end, start
  start <- get from, column:offset
  end <- get to, column:offset
  across <- subtract end, start
]

scenario clicking-a-window-focuses-it [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  open-note desk
  assume-console [
    left-click 2, 30
    type [here]
  ]
  run [
    event-loop screen, console, desk
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .┌ note B ──────── 1 ┐╔ note A ══ 1 ╗.
    .│                   │║here         ║.
    .└───────────────────┘╚═════════════╝.
  ]
]

scenario the-middle-button-zooms [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  open-note desk
  run [
    use-mouse screen, desk, 65511/middle, 2/row, 30/column
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ════════ 1 ╗┌ note B ── 1 ┐.
  ]
]

scenario the-wheel-moves-the-focus [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  open-note desk
  open-note desk
  use-mouse screen, desk, 65509/wheel-up, 2/row, 2/column
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
  ]
  use-mouse screen, desk, 65508/wheel-down, 2/row, 2/column
  screen-should-contain [
    . 1· 2  3  4  5 []= note C           .
  ]
]

scenario the-left-button-drags-a-floating-window-but-not-off-the-screen [
  local-scope
  assume-screen 30/width, 7/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  toggle-mode desk
  run [
    use-mouse screen, desk, 65513/left, 1/row, 2/column
    use-mouse screen, desk, 65510/release, 3/row, 29/column
  ]
  screen-should-contain [
    . 1· 2  3  4  5 ><> note A     .
    .                              .
    .                              .
    .            ╔ note A ═════ 1 ╗.
    .            ║                ║.
    .            ╚════════════════╝.
    .                              .
  ]
]

scenario the-right-button-resizes-a-floating-window [
  local-scope
  assume-screen 30/width, 7/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  toggle-mode desk
  run [
    use-mouse screen, desk, 65512/right, 2/row, 10/column
    use-mouse screen, desk, 65510/release, 4/row, 6/column
  ]
  screen-should-contain [
    . 1· 2  3  4  5 ><> note A     .
    .╔ note A ═ 1 ╗                .
    .║            ║                .
    .║            ║                .
    .║            ║                .
    .╚════════════╝                .
    .                              .
  ]
]

scenario a-tiled-window-cannot-be-dragged [
  local-scope
  assume-screen 30/width, 7/height
  desk:&:desktop <- new-desktop screen
  open-note desk
  run [
    use-mouse screen, desk, 65513/left, 1/row, 2/column
    use-mouse screen, desk, 65510/release, 3/row, 9/column
    press-keys screen, desk, [~f]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 ><> note A     .
    .╔ note A ═════ 1 ╗            .
  ]
]
