import type { ProgramSymbol } from '../translate/source-map';

export function parametersOf({ place }: ProgramSymbol): { name: string; type: string }[] {
  const line = place.file.lineText(place.file.positionAt(place.start).line);
  const inputs = (/#(.*?)(?:->|$)/.exec(line)?.[1] ?? '').split(',');
  return inputs.flatMap((input) => {
    const [, name, type] = /^\s*([^\s:/]+): *(.*?)\s*$/.exec(input) ?? [];
    return name ? { name, type } : [];
  });
}
