## Help

# What the user sees at the start.
def open-first-windows desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  open-window desk, [note A], [Windows are notepads.
Click one and type.]
  open-note desk
  open-help desk
]

after <desktop-command> [
  {
    chosen?:bool <- equal key, 63/?
    break-unless chosen?
    open-help desk
  }
]

# Opens a window that lists every command.
def open-help desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  commands:text <- new [ Hold Alt, or press Esc first:

 n  c      open a window, close it
 j  k      focus the next, the previous
 z  Enter  zoom to the master's place
 m         maximise, or restore
 h  l      narrow, widen the master
 f  Space  float, or tile
 1 to 5    view a tag
 ,  .      view the previous, the next
 t 1 to 5  move the window to a tag
 a 1 to 5  add a tag to it, or drop one
 ?  q      help, quit

 Click to focus, middle-click to zoom.
 When floating, drag to move a window,
 and right-drag to resize it.
 The tags and []= in the bar are buttons.
]
  open-window desk, [help], commands
]

scenario alt-question-mark-opens-the-help [
  local-scope
  assume-screen 46/width, 22/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~?]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= help        Alt-? for help .
    .╔ help ═══════════════════════════════════ 1 ╗.
    .║ Hold Alt, or press Esc first:              ║.
  ]
]
