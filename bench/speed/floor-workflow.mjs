import { condition, defineUpdate, setHandler } from '@temporalio/workflow';

/** Like an order, it answers one update and stays open. */
export async function floor() {
  setHandler(defineUpdate('answer'), () => true);
  await condition(() => false);
}
