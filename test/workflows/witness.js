import { proxySinks } from '@temporalio/workflow';

/**
 * Workflow interceptors that report what a run asks for, arguments included. Replay alone compares
 * only the kinds of commands, and a local activity's arguments are in no history. They add no
 * await, which could change the order of the commands.
 */
export function interceptors() {
  const report = (effect, args) => proxySinks().witness.saw(JSON.stringify({ effect, args }));
  const reporting = (nameOf) => (input, next) => {
    report(nameOf(input), input.args ?? input.options?.args);
    return next(input);
  };
  return {
    inbound: [
      {
        execute(input, next) {
          const run = next(input);
          run.then(
            (result) => report('result', [result]),
            (error) => report('failure', [error.name]),
          );
          return run;
        },
      },
    ],
    outbound: [
      {
        scheduleActivity: reporting(({ activityType }) => activityType),
        scheduleLocalActivity: reporting(({ activityType }) => activityType),
        startChildWorkflowExecution: reporting(({ workflowType }) => workflowType),
        signalWorkflow: reporting(({ signalName }) => signalName),
        continueAsNew: reporting(() => 'continueAsNew'),
      },
    ],
  };
}
