import type { TestOptions } from '../../source/test-result';
import type { Host } from '../primitives/host';
import type { Failure } from '../vm/failure';
import type { Machine } from '../vm/machine';

/** The world that one test runs in. */
export interface Stage {
  readonly host: Host;
  /** Runs a machine that has this host to its end, and then closes whatever it left open. */
  play(machine: Machine, interruption: TestOptions['interruption']): Promise<Failure | undefined>;
}

/** `print` gets all that the test writes, to either stream. */
export type OpenStage = (print: (text: string) => void) => Stage;
