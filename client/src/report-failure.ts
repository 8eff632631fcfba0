import { window } from 'vscode';

/** Does what the user asked for. If that fails, it shows why and gives undefined. */
export async function reportingFailure<Result>(action: () => PromiseLike<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    void window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
    return undefined;
  }
}

/** A notification makes a link of `[text](target)`, and a message may quote the user's text. */
function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
