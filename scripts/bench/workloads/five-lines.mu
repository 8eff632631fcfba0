def main [
  local-scope
  answer:num <- multiply 6, 7
  $print answer, 10/newline
]
