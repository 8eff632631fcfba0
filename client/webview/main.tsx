import { render } from 'preact';
import { Inspector, type InspectorProps } from './inspector';
import { listen, select } from './panel';

let shown: InspectorProps = { watching: [], run: '' };

listen((message) => {
  if (message.kind === 'picture') shown = { watching: shown.watching, picture: message.picture, run: message.run };
  if (message.kind === 'notice') shown = { ...shown, notice: message.text };
  if (message.kind === 'watching') shown = { ...shown, watching: message.names };
  render(<Inspector {...shown} />, document.body);
});

document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') select(undefined);
});
