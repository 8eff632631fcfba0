# Prints the areas of ever larger squares, until a key says to stop.

fn main -> _/ebx: int {
  var storage: box
  var square/esi: (addr box) <- address storage
  var side/ecx: int <- copy 1
  $main:squares: {
    compare side, 0x10/largest
    break-if->=
    {
      var key/eax: byte <- next-key
      compare key, 0x71/q
      break-if-= $main:squares
    }
    resize square, side, side
    var cells/eax: int <- area square
    emit-number cells
    emit-text " \"cells\", # and counting\n"
    side <- increment
    loop
  }
  return 0
}
