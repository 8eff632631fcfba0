# A rectangle, by its sides.
type box {
  width: int  # in cells
  height: int
  title: (handle array byte)
}

# How many cells a box covers.
fn area _self: (addr box) -> _/eax: int {
  var self/esi: (addr box) <- copy _self
  var width/ecx: (addr int) <- get self, width
  var height/edx: (addr int) <- get self, height
  var cells/eax: int <- copy *width
  cells <- multiply *height
  return cells
}

fn resize _self: (addr box), width: int, height: int {
  var self/esi: (addr box) <- copy _self
  var field/edi: (addr int) <- get self, width
  var value/eax: int <- copy width
  copy-to *field, value
  field <- get self, height
  value <- copy height
  copy-to *field, value
}
