// A parent that tests can kill: runs the built instance and reports its address.
import { fileURLToPath } from 'node:url';
import { startInstance } from '../../../dist/cli/local/instance.js';

const { url } = await startInstance({
  dataDir: process.argv[2],
  host: '127.0.0.1',
  port: 0,
  env: process.env,
  roleScript: fileURLToPath(new URL('stand-in-role.js', import.meta.url)),
});
process.send(url);
