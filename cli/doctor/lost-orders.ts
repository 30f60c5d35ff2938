import { Client, Connection, isGrpcServiceError } from '@temporalio/client';
import mongoose from 'mongoose';
import type { Order } from '../../domain/orders/order.js';
import { OPEN_STATUSES } from '../../domain/orders/status.js';
import { iso } from '../../domain/time.js';
import type { Settings } from '../../platform/config.js';
import { connectionOptionsFor, withinMs } from '../../platform/temporal.js';
import { workflowIdOf } from '../../workflows/contract.js';
import { counted } from '../terminal.js';
import { failed, ok, TIMEOUT_MS, type Finding } from './check.js';

const MAX_ASKED = 200;
const GRPC_NOT_FOUND = 5;

/** A placed order has had a workflow, so if Temporal knows of none, Temporal has lost data. */
export async function checkLostOrders(settings: Settings): Promise<Finding> {
  const orders = await placedOrders(settings.MONGODB_URI);
  const connection = Connection.lazy(connectionOptionsFor(settings));
  const temporal = new Client({ connection, namespace: settings.TEMPORAL_NAMESPACE });
  const lost = [];
  try {
    for (const order of orders) if (await isLost(temporal, order.id)) lost.push(order);
  } finally {
    await connection.close();
  }
  if (lost.length === 0) return ok('Temporal knows the open orders.');
  const latest = iso(Math.max(...lost.map(({ promisedAt }) => promisedAt)));
  return failed(
    `Temporal's data is lost for ${lost.length === MAX_ASKED ? 'at least ' : ''}${counted(lost.length, 'open order')}, the last due at ${latest}; a worker would cancel them and give their money back.`,
    "Put Temporal's data back, or restore a backup.",
  );
}

async function placedOrders(uri: string): Promise<Pick<Order, 'id' | 'promisedAt'>[]> {
  const client = new mongoose.mongo.MongoClient(uri, { serverSelectionTimeoutMS: 4 * TIMEOUT_MS });
  const status = { $in: OPEN_STATUSES.filter((each) => each !== 'PAYMENT_PENDING') };
  try {
    const orders = client.db().collection<Order>('orders');
    const options = {
      limit: MAX_ASKED,
      maxTimeMS: 4 * TIMEOUT_MS,
      projection: { id: 1, promisedAt: 1 },
    };
    return await orders.find({ settledAt: null, status }, options).toArray();
  } finally {
    await client.close();
  }
}

async function isLost(temporal: Client, orderId: string): Promise<boolean> {
  try {
    // A handle's `describe` would decrypt the memo, and so need the stored data's keys.
    const request = {
      namespace: temporal.options.namespace,
      execution: { workflowId: workflowIdOf(orderId) },
    };
    await withinMs(temporal, 4 * TIMEOUT_MS, () =>
      temporal.workflowService.describeWorkflowExecution(request),
    );
    return false;
  } catch (error) {
    if (isGrpcServiceError(error) && error.code.valueOf() === GRPC_NOT_FOUND) return true;
    throw error;
  }
}
