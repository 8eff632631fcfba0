import type { TestOptions, TestResult, TraceEntry } from '../../source/test-result';
import { instructionAt } from '../cpu/code-cache';
import type { Machine } from '../cpu/machine';
import type { SourceMap } from '../translate/source-map';
import { disassemble } from '../x86/disassemble';
import { hexWord } from '../x86/hex';
import { labelsOf } from './labels';

/** What is kept of a test's instructions, for an editor that asked for coverage or a trace. */
export interface Recording {
  /** Called before each instruction. */
  note(machine: Machine): void;
  result(): Pick<TestResult, 'coverage' | 'trace'>;
}

const MAX_TRACE_ENTRIES = 100_000;

export function startRecording(kind: NonNullable<TestOptions['record']>, map: SourceMap): Recording {
  return kind === 'coverage' ? recordCoverage(map) : recordTrace(map);
}

function recordCoverage(map: SourceMap): Recording {
  const hits = new Map<number, number>();
  return {
    note: ({ address }) => hits.set(address, (hits.get(address) ?? 0) + 1),
    result: () => ({ coverage: map.statements.map(({ address, place }) => ({ place, hits: hits.get(address) ?? 0 })) }),
  };
}

function recordTrace(map: SourceMap): Recording {
  const trace: TraceEntry[] = [];
  const labelAt = labelsOf(map);
  return {
    note({ address, memory, calls: { depth } }) {
      if (trace.length === MAX_TRACE_ENTRIES) {
        trace.push({ depth: 0, label: 'run', text: `the trace stops after ${MAX_TRACE_ENTRIES} instructions` });
      }
      const instruction = trace.length < MAX_TRACE_ENTRIES && instructionAt(memory, address);
      if (!instruction) return;
      const text = `${hexWord(address)}: ${disassemble(instruction, labelAt)}`;
      trace.push({ depth, label: 'run', text, place: map.placeAt(address) });
    },
    result: () => ({ trace }),
  };
}
