import path from 'node:path';
import { bundleWorkflowCode, DefaultLogger, Worker } from '@temporalio/worker';

const BUILT = path.join(__dirname, '../../dist/workflows');

/**
 * Replays histories through today's workflows. Gives, by workflow id, any error and the effects that
 * the run asked for. An order's states are among them, as the arguments of the activities that
 * publish them.
 */
export async function replayWithEffects(histories: { workflowId: string; history: unknown }[]) {
  const workflowBundle = await bundleWorkflowCode({
    workflowsPath: path.join(BUILT, 'index.js'),
    workflowInterceptorModules: [path.join(BUILT, 'interceptors.js'), `${__dirname}/witness.js`],
    logger: new DefaultLogger('WARN'),
  });
  const runs = Object.fromEntries(histories.map(({ workflowId }) => [workflowId, { effects: [] }]));
  const saw = {
    fn: ({ workflowId }, effect) => runs[workflowId].effects.push(JSON.parse(effect)),
    callDuringReplay: true,
  };
  const options = { workflowBundle, sinks: { witness: { saw } } };
  for await (const { workflowId, error } of Worker.runReplayHistories(options, histories))
    runs[workflowId].error = error?.message;
  return runs;
}
