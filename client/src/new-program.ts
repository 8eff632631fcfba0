import { window, workspace } from 'vscode';

const FIRST_PROGRAM = `def main [
  local-scope
  answer:num <- double 21
  $print answer, 10/newline
]

def double n:num -> result:num [
  local-scope
  load-inputs
  result <- add n, n
]

scenario doubles-a-number [
  run [
    1:num <- double 21
  ]
  memory-should-contain [
    1 <- 42
  ]
]
`;

export async function openNewProgram(): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: 'mu', content: FIRST_PROGRAM }));
}
