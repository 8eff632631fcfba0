/** An operation that the compiler knows. It has forms for other places of its inouts; this is the usual one. */
export interface Primitive {
  readonly name: string;
  readonly output?: string;
  readonly inouts: readonly string[];
  readonly doc: string;
}

/** Each form reads as a statement: `output <- name inout, inout`. */
const OPERATIONS: Readonly<Record<string, string>> = {
  'x/reg <- copy source': 'Sets the register to a variable or a literal.',
  'copy-to target, source': 'Sets a variable in memory to a register or a literal.',
  'x/reg <- copy-byte source': 'Sets the register to one byte, from a register or through an `(addr byte)`.',
  'copy-byte-to *target, source': "Writes a register's lowest byte through an `(addr byte)`.",
  'x/reg <- convert source': 'Turns an `int` into a `float`, or a `float` into the nearest `int`.',
  'x/reg <- truncate source': 'Turns a `float` into an `int` by dropping its fraction.',
  'x/xmm <- reinterpret source': 'Takes the bits of a variable in memory as a `float`.',
  'compare a, b': 'Compares two values, for the `break-if-` or `loop-if-` that comes next.',
  'return values': "Leaves the function, with one value for each of its header's outputs.",

  'x/reg <- add amount': 'Adds to the register.',
  'add-to target, amount': 'Adds to a variable in memory.',
  'x/reg <- subtract amount': 'Subtracts from the register.',
  'subtract-from target, amount': 'Subtracts from a variable in memory.',
  'x/reg <- increment': 'Adds 1 to the register. `increment x` does so in memory.',
  'x/reg <- decrement': 'Subtracts 1 from the register. `decrement x` does so in memory.',
  'x/reg <- negate': "Changes the register's sign. `negate x` does so in memory.",
  'x/reg <- multiply factor': 'Multiplies the register by a variable.',
  'x/xmm <- divide divisor': 'Divides one `float` by another.',
  'x/xmm <- reciprocal source': 'Roughly 1 divided by a `float`; `divide` is exact.',
  'x/xmm <- square-root source': 'The square root of a `float`.',
  'x/xmm <- inverse-square-root source': 'Roughly 1 divided by the square root of a `float`.',
  'x/xmm <- min other': 'Keeps the smaller of two `float`s.',
  'x/xmm <- max other': 'Keeps the larger of two `float`s.',

  'x/reg <- and mask': 'Keeps the bits of the register that are also set in `mask`.',
  'and-with target, mask': 'Keeps the bits of a variable in memory that are also set in `mask`.',
  'x/reg <- or mask': 'Sets the bits of `mask` in the register.',
  'or-with target, mask': 'Sets the bits of `mask` in a variable in memory.',
  'x/reg <- xor mask': 'Flips the bits of `mask` in the register.',
  'xor-with target, mask': 'Flips the bits of `mask` in a variable in memory.',
  'x/reg <- not': 'Flips every bit of the register. `not x` does so in memory.',
  'x/reg <- shift-left bits': 'Shifts left by a literal number of bits, filling with zeros.',
  'x/reg <- shift-right bits': 'Shifts right by a literal number of bits, filling with zeros.',
  'x/reg <- shift-right-signed bits': 'Shifts right by a literal number of bits, keeping the sign.',

  'x/reg <- address variable': 'The address of a variable in memory.',
  'x/reg <- get container, field': 'The address of a field, given a compound value in memory or its address.',
  'x/reg <- index array, position': "The address of an array's element, after a check of the bounds.",
  'x/reg <- length array': 'How many elements an array has, given its address.',
  'x/reg <- compute-offset array, position':
    'Scales a position for `index`, where an element is not 1, 2, 4 or 8 bytes.',
  'x/eax <- lookup handle': 'The address that a handle points at, after a check that it is still allocated.',
  'allocate handle': 'Makes a zeroed value on the heap, given the address of the handle that will point at it.',
  'populate handle, length': 'Makes an array on the heap, given the address of the handle that will point at it.',
  'populate-stream handle, capacity': 'Makes a stream on the heap, given the address of the handle to point at it.',
  'read-from-stream stream, out': "Moves a stream's next unread element to an address.",
  'write-to-stream stream, in': 'Adds the value at an address to the end of a stream.',
  'copy-object source, target':
    'Copies the value at one address to another. Handles in it still point at the same values.',
  'clear-object target': 'Sets the value at an address to all zeros.',
};

const ORDERS = { '<': 'less than', '>': 'greater than', '<=': 'at most', '>=': 'at least' };
const ORDER_KINDS = { '': 'signed integers', addr: 'unsigned integers', float: '`float`s' };

/** Each ending of `break` and `loop`, and when it jumps. */
const CONDITIONS: readonly (readonly [string, string])[] = [
  ['', ''],
  ['-if-=', ' if the last `compare` found its inouts equal'],
  ['-if-!=', ' if the last `compare` found its inouts unequal'],
  ...Object.entries(ORDER_KINDS).flatMap(([kind, values]) =>
    Object.entries(ORDERS).map(
      ([sign, order]) =>
        [
          `-if-${kind}${sign}`,
          ` if the first inout of the last \`compare\` was ${order} the second, as ${values}`,
        ] as const,
    ),
  ),
  ['-if-carry', ' if the last operation carried'],
  ['-if-not-carry', ' if the last operation did not carry'],
  ['-if-overflow', ' if the last operation overflowed'],
  ['-if-not-overflow', ' if the last operation did not overflow'],
];

const JUMPS = { break: 'Leaves the block', loop: 'Starts the block again' };

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [...Object.entries(OPERATIONS).map(readOperation), ...Object.entries(JUMPS).flatMap(jumpsOf)].map((primitive) => [
    primitive.name,
    primitive,
  ]),
);

/** Whether the operation's inout is the label of a block. */
export function isJump(name: string): boolean {
  return /^(?:break|loop)/.test(name);
}

function readOperation([form, doc]: [string, string]): Primitive {
  const [statement, output] = form.split(' <- ').reverse();
  const [name, ...inouts] = statement.split(/,? /);
  return { name, output, inouts, doc };
}

function jumpsOf([verb, effect]: [string, string]): Primitive[] {
  return CONDITIONS.map(([ending, condition]) => ({
    name: verb + ending,
    inouts: ['[label]'],
    doc: `${effect}${condition}. With a label, that is the enclosing block of that name.`,
  }));
}
