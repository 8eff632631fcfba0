# A mistake, on purpose
#
# 'new' gives the address of a block, never the value in it. The checker finds
# the line below before anything runs. Open this file in the editor, and take
# the quick fix.

def main [
  local-scope
  lives:num <- new number:type
  $print lives, 10/newline
]
