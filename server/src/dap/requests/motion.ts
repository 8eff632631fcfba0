import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Motion, Navigator, Step } from '../../debug/navigator';
import { parseWatchpoint } from '../../debug/watchpoint-ids';
import type { Requests } from '../messages';
import { watchable } from './breakpoints';
import type { Handler, Handlers } from './handler';

export const motionRequests: Handlers = {
  continue(session) {
    session.resume((navigator) => navigator.continue());
    return { allThreadsContinued: true };
  },
  reverseContinue: (session) => session.resume((navigator) => navigator.reverseContinue()),
  next: stepping((navigator, step) => navigator.step('over', step)),
  stepIn: stepping((navigator, step) => navigator.step('in', step)),
  stepOut: stepping((navigator, step) => navigator.step('out', step)),
  stepBack: stepping((navigator, step) => navigator.stepBack(step)),
  pause: (session) => session.pause(),

  'mu/lastWrite'(session, args: Requests['mu/lastWrite']['args']) {
    const { target } = session.stopped;
    const watchpoint = parseWatchpoint(watchable(session, args).dataId, 'write', target);
    // An editor cannot know that a request of our own sets the program going.
    session.editor.notify('continued', { threadId: target.position().thread, allThreadsContinued: true });
    session.resume((navigator) => navigator.lastHit(watchpoint));
  },
};

function stepping(motion: (navigator: Navigator, step: Step) => Motion): Handler<DebugProtocol.NextArguments> {
  return (session, { threadId, granularity }) => {
    const { target } = session.stopped;
    const thread = target.threads().some(({ id }) => id === threadId) ? threadId : target.position().thread;
    const step: Step = { thread, granularity: granularity === 'instruction' ? 'instruction' : 'statement' };
    session.resume((navigator) => motion(navigator, step));
  };
}
