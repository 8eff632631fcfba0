import { type Answer, type Host, type Request, STDIN } from '../../subx/cpu/host';
import type { Journal } from '../journal';

/** Gives the next piece of standard input: no bytes at its end, or undefined if none has come yet. */
export type Input = () => Uint8Array | undefined;

interface InputPosition {
  readonly piece: number;
  readonly offset: number;
}

/**
 * Reaches the world only the first time that a run passes each request. Standard input is kept apart from the journal,
 * so that a program which is taken back and changed reads the same input again.
 */
export class ReplayableHost implements Host {
  inputPosition: InputPosition = { piece: 0, offset: 0 };
  private readonly pieces: Uint8Array[] = [];
  private last: Answer | undefined;

  constructor(
    private readonly world: Host,
    private readonly input: Input,
    private readonly journal: Journal,
  ) {}

  answer(request: Request): Answer | undefined {
    if (request.kind === 'read' && request.descriptor === STDIN) return this.read(request.size);
    return this.journal.ask(() => this.shared(this.world.answer(request)), null) ?? undefined;
  }

  /** The journal keeps a run of one answer only once, and a program may print a million bytes one by one. */
  private shared(answer: Answer | undefined): Answer | null {
    if (!answer) return null;
    if (Object.keys(answer).length > 1) return answer;
    return (this.last = this.last?.result === answer.result ? this.last : answer);
  }

  /** A read never spans two pieces, so its result does not depend on how many have come. */
  private read(size: number): Answer | undefined {
    const { piece, offset } = this.inputPosition;
    const whole = this.pieces.at(piece) ?? this.input();
    if (!whole) return undefined;
    this.pieces[piece] = whole;
    const bytes = whole.subarray(offset, offset + size);
    const end = offset + bytes.length;
    this.inputPosition = end > 0 && end === whole.length ? { piece: piece + 1, offset: 0 } : { piece, offset: end };
    return { result: bytes.length, bytes };
  }
}
