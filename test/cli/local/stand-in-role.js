// Stands in for `hotpass worker` and `hotpass api`. The API answers with its environment.
import { createServer } from 'node:http';

const role = process.argv[2];
const { env } = process;

if (role === 'worker' && env.WORKER_COMPLAINT) {
  console.error(`An earlier warning\n${env.WORKER_COMPLAINT}`);
  process.exit(1);
}

if (role === 'api') {
  createServer((_request, response) => {
    response.setHeader('connection', 'close').end(JSON.stringify(env));
  }).listen(Number(env.HOTPASS_PORT), env.HOTPASS_HOST, () => process.send('ready'));
} else {
  // Listening for SIGTERM replaces the default of exiting.
  if (env.WORKER_IGNORES_SIGTERM) process.on('SIGTERM', () => console.log('Not stopping'));
  setInterval(() => undefined, 60_000);
  process.send('ready');
}
