## Commands
#
# Each is a fragment that 'run-command' takes in at one of its waypoints. At
# <window-command>, 'focused' is the focused window.

## Opening and closing

after <desktop-command> [
  {
    chosen?:bool <- equal key, 110/n
    break-unless chosen?
    open-note desk
  }
]

after <window-command> [
  {
    chosen?:bool <- equal key, 99/c
    break-unless chosen?
    close-window desk, focused
  }
]

# Opens a blank window, named by the next letter of the alphabet.
def open-note desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  opened:num <- get *desk, opened:offset
  _, place:num <- divide-with-remainder opened, 26
  alphabet:text <- new [ABCDEFGHIJKLMNOPQRSTUVWXYZ]
  letter:char <- index *alphabet, place
  title:text <- append [note ], letter
  open-window desk, title, []
]

scenario alt-n-opens-a-new-master [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~n]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note C           .
    .╔ note C ════════ 1 ╗┌ note B ── 1 ┐.
    .║                   ║│             │.
    .║                   ║└─────────────┘.
    .║                   ║┌ note A ── 1 ┐.
    .║                   ║│             │.
    .╚═══════════════════╝└─────────────┘.
  ]
]

scenario a-crowded-column-shows-its-frontmost-window [
  local-scope
  assume-screen 36/width, 5/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~n~k]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .┌ note C ──────── 1 ┐╔ note A ══ 1 ╗.
    .│                   │║             ║.
    .│                   │║             ║.
    .└───────────────────┘╚═════════════╝.
  ]
]

scenario alt-c-closes-the-focused-window [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~c]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ═══════════════════════ 1 ╗.
    .║                                  ║.
    .╚══════════════════════════════════╝.
  ]
]

scenario an-empty-desktop-ignores-what-needs-a-window [
  local-scope
  assume-screen 36/width, 2/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~c~j~z~mx]
  ]
  screen-should-contain [
    . 1  2  3  4  5 []=   Alt-? for help .
    .                                    .
  ]
]

## Moving the focus

after <window-command> [
  {
    chosen?:bool <- equal key, 106/j
    break-unless chosen?
    focus-next desk
  }
  {
    chosen? <- equal key, 107/k
    break-unless chosen?
    focus-previous desk
  }
]

# Focuses the next window in the tiling order. After the last comes the master.
def focus-next desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  visible:windows <- visible-order desk
  focus-along desk, visible
]

# Goes the other way from 'focus-next'.
def focus-previous desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  visible:windows <- visible-order desk
  backwards:windows <- reverse visible
  focus-along desk, backwards
]

# Focuses whichever window follows the focused one, taking 'ring' as a circle.
def focus-along desk:&:desktop, ring:windows -> desk:&:desktop [
  local-scope
  load-inputs
  return-unless ring
  focused:&:window <- focused-window desk
  later:windows <- copy ring
  {
    passed:&:window <- get *later, value:offset
    later <- get *later, next:offset
    found?:bool <- equal passed, focused
    loop-unless found?
  }
  {
    break-if later
    later <- copy ring
  }
  successor:&:window <- first later
  focus desk, successor
]

scenario alt-j-moves-the-focus-down-and-around [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~n~j1~j2~j3]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note C           .
    .╔ note C ════════ 1 ╗┌ note B ── 1 ┐.
    .║3                  ║│1            │.
    .║                   ║└─────────────┘.
    .║                   ║┌ note A ── 1 ┐.
    .║                   ║│2            │.
    .╚═══════════════════╝└─────────────┘.
  ]
]

scenario alt-k-moves-the-focus-the-other-way [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~n~k1~k2]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note B           .
    .┌ note C ──────── 1 ┐╔ note B ══ 1 ╗.
    .│                   │║2            ║.
    .│                   │╚═════════════╝.
    .│                   │┌ note A ── 1 ┐.
    .│                   ││1            │.
    .└───────────────────┘└─────────────┘.
  ]
]

## Zooming

after <window-command> [
  {
    chosen?:bool <- equal key, 122/z
    enter?:bool <- equal key, 10/newline
    chosen? <- or chosen?, enter?
    break-unless chosen?
    zoom desk, focused
  }
]

# Makes a window the master. If it is already, the top of the column takes over.
def zoom desk:&:desktop, win:&:window -> desk:&:desktop [
  local-scope
  load-inputs
  visible:windows <- visible-order desk
  master:&:window <- first visible
  column:windows <- rest visible
  return-unless column
  promoted:&:window <- copy win
  {
    already?:bool <- equal win, master
    break-unless already?
    promoted <- get *column, value:offset
  }
  make-master desk, promoted
  focus desk, promoted
]

scenario alt-enter-zooms-the-focused-window [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~n~k~
]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ════════ 1 ╗┌ note C ── 1 ┐.
    .║                   ║│             │.
    .║                   ║└─────────────┘.
    .║                   ║┌ note B ── 1 ┐.
    .║                   ║│             │.
    .╚═══════════════════╝└─────────────┘.
  ]
]

scenario zooming-the-master-swaps-it-with-the-next [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~n~z]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ════════ 1 ╗┌ note B ── 1 ┐.
    .║                   ║│             │.
    .╚═══════════════════╝└─────────────┘.
  ]
]

## Maximising

after <window-command> [
  {
    chosen?:bool <- equal key, 109/m
    break-unless chosen?
    maximised?:bool <- get *focused, maximised?:offset
    maximised? <- not maximised?
    *focused <- put *focused, maximised?:offset, maximised?
  }
]

scenario alt-m-maximises-and-restores [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~n~n~j~m]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ═══════════════════════ 1 ╗.
    .║                                  ║.
    .╚══════════════════════════════════╝.
  ]
  press-keys screen, desk, [~m]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .┌ note B ──────── 1 ┐╔ note A ══ 1 ╗.
    .│                   │║             ║.
    .└───────────────────┘╚═════════════╝.
  ]
]

## The master's width

after <desktop-command> [
  {
    chosen?:bool <- equal key, 104/h
    break-unless chosen?
    widen-master desk, -5
  }
  {
    chosen? <- equal key, 108/l
    break-unless chosen?
    widen-master desk, 5
  }
]

# Gives the master so many percent more of the screen, short of hiding either side.
def widen-master desk:&:desktop, change:num -> desk:&:desktop [
  local-scope
  load-inputs
  share:num <- get *desk, master-share:offset
  share <- add share, change
  share <- clamp share, 25, 75
  *desk <- put *desk, master-share:offset, share
]

scenario alt-h-and-alt-l-move-the-divide-within-limits [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~n~n~h~h]
  screen-should-contain [
    . 1· 2  3  4  5 []= note B           .
    .╔ note B ═════ 1 ╗┌ note A ───── 1 ┐.
    .║                ║│                │.
    .╚════════════════╝└────────────────┘.
  ]
  press-keys screen, desk, [~l~l~l~l~l~l]
  screen-should-contain [
    . 1· 2  3  4  5 []= note B           .
    .╔ note B ══════════════ 1 ╗┌ not 1 ┐.
    .║                         ║│       │.
    .╚═════════════════════════╝└───────┘.
  ]
]

## Floating mode

after <desktop-command> [
  {
    chosen?:bool <- equal key, 32/space
    letter?:bool <- equal key, 102/f
    chosen? <- or chosen?, letter?
    break-unless chosen?
    toggle-mode desk
  }
]

# Switches between tiling and floating.
def toggle-mode desk:&:desktop -> desk:&:desktop [
  local-scope
  load-inputs
  floating?:bool <- get *desk, floating?:offset
  floating? <- not floating?
  *desk <- put *desk, floating?:offset, floating?
]

scenario alt-space-lets-windows-overlap-and-the-focus-raises-them [
  local-scope
  assume-screen 36/width, 7/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~n~n~ ]
  screen-should-contain [
    . 1· 2  3  4  5 ><> note B           .
    .┌ note A ──────── 1 ┐               .
    .│  ╔ note B ════════ 1 ╗            .
    .└──║                   ║            .
    .   ╚═══════════════════╝            .
    .                                    .
  ]
  press-keys screen, desk, [~j]
  screen-should-contain [
    . 1· 2  3  4  5 ><> note A           .
    .╔ note A ════════ 1 ╗               .
    .║                   ║1 ┐            .
    .╚═══════════════════╝  │            .
    .   └───────────────────┘            .
    .                                    .
  ]
]
