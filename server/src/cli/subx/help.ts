import { similarNames } from '../../source/suggest';
import { argumentPages, generalPages } from '../../subx/manual';
import { opcodes } from '../../subx/x86/opcodes';
import { WrongCall } from '../failure';

/** The page on `topic`. With none, how to call the command and which topics there are. */
export function helpText(topic: string | undefined, usage: string): string {
  const pages = new Map(Object.entries({ usage, ...generalPages, opcodes: opcodeList(), ...argumentPages }));
  const topics = [...pages.keys()];
  if (topic === undefined)
    return `${usage}\nTopics for 'subx help TOPIC':\n${topics.map((name) => `  ${name}\n`).join('')}`;
  const page = pages.get(topic);
  if (page !== undefined) return `${page.trimEnd()}\n`;
  const near = similarNames(topic, topics).at(0);
  throw new WrongCall(
    `no help on '${topic}'; ${near ? `did you mean '${near}'?` : `the topics are ${topics.join(', ')}`}`,
  );
}

function opcodeList(): string {
  const rows = opcodes.flatMap(({ code, description, forms }) =>
    forms[0].subop === undefined
      ? [`  ${code}: ${description} (${forms[0].mnemonic})`]
      : [
          `  ${code}: ${description}`,
          ...forms.map((form) => `      ${form.subop}/subop: ${form.description} (${form.mnemonic})`),
        ],
  );
  return ["SubX's opcodes, each with Intel's name for it. See also 'subx help instructions'.", ...rows].join('\n');
}
