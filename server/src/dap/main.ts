// The debug adapter for Mu and SubX. It serves one session on standard input and output as soon as it is loaded.
import { Adapter } from './adapter';

const adapter = new Adapter();
process.on('exit', () => adapter.dispose());
for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => process.exit(0));
adapter.start(process.stdin, process.stdout);
