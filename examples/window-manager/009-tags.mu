## Tags
#
# Alt and a digit views a tag. Alt-t and then a digit moves the focused window
# to a tag, and Alt-a and then a digit adds a tag to it or takes one away.

after <desktop-command> [
  {
    tag:num, chosen?:bool <- tag-of-key key
    break-unless chosen?
    *desk <- put *desk, viewed-tag:offset, tag
  }
  {
    chosen? <- equal key, 46/period
    break-unless chosen?
    view-along desk, 1
  }
  {
    chosen? <- equal key, 44/comma
    break-unless chosen?
    view-along desk, -1
  }
]

after <window-command> [
  {
    chosen?:bool <- equal key, 116/t
    break-unless chosen?
    await-key desk, key, [ move to tag? ]
  }
  {
    chosen? <- equal key, 97/a
    break-unless chosen?
    await-key desk, key, [ add or drop tag? ]
  }
]

after <handle-prefixed-key> [
  {
    moving?:bool <- equal prefix, 116/t
    toggling?:bool <- equal prefix, 97/a
    tagging?:bool <- or moving?, toggling?
    break-unless tagging?
    tag:num, digit?:bool <- tag-of-key key
    return-unless digit?
    focused:&:window <- focused-window desk
    {
      break-unless moving?
      move-to-tag focused, tag
      return
    }
    toggle-tag focused, tag
    return
  }
]

# The tag that a digit key stands for.
def tag-of-key key:char -> tag:num, valid?:bool [
  local-scope
  load-inputs
  tag <- character-to-code key
  tag <- subtract tag, 49/one
  count:num <- tag-count
  valid? <- lesser-than -1, tag, count
]

# Views the next tag if 'step' is 1 or the previous if it is -1, in a circle.
def view-along desk:&:desktop, step:num -> desk:&:desktop [
  local-scope
  load-inputs
  count:num <- tag-count
  viewed:num <- get *desk, viewed-tag:offset
  viewed <- add viewed, step, count
  _, viewed <- divide-with-remainder viewed, count
  *desk <- put *desk, viewed-tag:offset, viewed
]

# Makes 'tag' the only one that a window carries.
def move-to-tag win:&:window, tag:num -> win:&:window [
  local-scope
  load-inputs
  count:num <- tag-count
  tags:&:@:bool <- new boolean:type, count
  *tags <- put-index *tags, tag, 1/true
  *win <- put *win, tags:offset, tags
]

# Adds a tag to a window or takes it away, but never its last, which would put
# the window out of reach.
def toggle-tag win:&:window, tag:num -> win:&:window [
  local-scope
  load-inputs
  tags:&:@:bool <- get *win, tags:offset
  carries?:bool <- index *tags, tag
  carries? <- not carries?
  *tags <- put-index *tags, tag, carries?
  at:num <- length *tags
  {
    break-unless at
    at <- subtract at, 1
    reachable?:bool <- index *tags, at
    return-if reachable?
    loop
  }
  *tags <- put-index *tags, tag, 1/true
]

scenario each-tag-shows-its-own-windows [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~n~4~n]
  screen-should-contain [
    . 1· 2  3  4· 5 []= note B           .
    .╔ note B ═══════════════════════ 4 ╗.
  ]
  press-keys screen, desk, [~1~9]
  screen-should-contain [
    . 1· 2  3  4· 5 []= note A           .
    .╔ note A ═══════════════════════ 1 ╗.
  ]
]

scenario alt-comma-and-alt-period-go-round-the-tags [
  local-scope
  assume-screen 18/width, 1/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~,]
  screen-should-contain-in-color 231/white, [
    .             5    .
  ]
  press-keys screen, desk, [~.~.]
  screen-should-contain-in-color 231/white, [
    .    2             .
  ]
]

scenario alt-t-moves-a-window-to-another-tag [
  local-scope
  assume-screen 40/width, 4/height
  desk:&:desktop <- new-desktop screen
  press-keys screen, desk, [~n~n~t]
  screen-should-contain [
    . 1· 2  3  4  5 []= note B  move to tag? .
  ]
  press-keys screen, desk, [2]
  screen-should-contain [
    . 1· 2· 3  4  5 []= note A               .
    .╔ note A ═══════════════════════════ 1 ╗.
  ]
]

scenario alt-a-shows-a-window-on-two-tags [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~a3~3~n]
  ]
  screen-should-contain [
    . 1· 2  3· 4  5 []= note B           .
    .╔ note B ════════ 3 ╗┌ note A  1 3 ┐.
  ]
]

scenario a-window-keeps-its-last-tag [
  local-scope
  assume-screen 36/width, 4/height
  desk:&:desktop <- new-desktop screen
  run [
    press-keys screen, desk, [~n~a2~a2~a1~tx]
  ]
  screen-should-contain [
    . 1· 2  3  4  5 []= note A           .
    .╔ note A ═══════════════════════ 1 ╗.
    .║                                  ║.
  ]
]
