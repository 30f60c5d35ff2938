import { fileURLToPath } from 'node:url';
import { NativeConnection, Worker } from '@temporalio/worker';

const worker = await Worker.create({
  connection: await NativeConnection.connect({ address: process.argv[2] }),
  taskQueue: 'floor',
  workflowsPath: fileURLToPath(new URL('floor-workflow.mjs', import.meta.url)),
});
process.on('disconnect', () => process.exit());
process.send('ready');
await worker.run();
