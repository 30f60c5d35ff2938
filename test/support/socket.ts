import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { SHARED } from './http.js';
import { eventually } from './wait.js';

const open = new Set<WebSocket>();

afterEach(() => {
  for (const socket of open) socket.terminate();
  open.clear();
});

/** A WebSocket client that keeps every frame. It is closed after the test. */
export async function connect(site = SHARED, options = {}) {
  const socket = new WebSocket(`${site.url.replace('http', 'ws')}/v1/live`, options);
  const frames = [];
  open.add(socket);
  socket.on('message', (data) => frames.push(JSON.parse(data.toString())));
  await once(socket, 'open');

  const send = (frame) => socket.send(typeof frame === 'string' ? frame : JSON.stringify(frame));
  const next = (shape, from = 0) =>
    eventually(() => {
      const found = frames
        .slice(from)
        .find((frame) => (typeof shape === 'function' ? shape(frame) : matches(frame, shape)));
      if (!found)
        throw new Error(
          `No frame like ${JSON.stringify(shape) ?? shape} in ${JSON.stringify(frames).slice(-2000)}`,
        );
      return found;
    });
  const answerTo = (frame, isAnswer) => {
    const from = frames.length;
    send(frame);
    return next(isAnswer, from);
  };

  return {
    socket,
    frames,
    send,
    next,
    /** Gives the snapshot or the refusal. */
    subscribe: (channel: string, token?: string) =>
      answerTo({ type: 'subscribe', channel, token }, (frame) => frame.channel === channel),
    /** Gives the ack or the refusal. */
    signal(order: { id: string }, action: string, { id = randomUUID(), ...rest } = {}) {
      return answerTo(
        { type: 'signal', id, orderId: order.id, action, ...rest },
        (frame) => frame.id === id,
      );
    },
  };
}

function matches(value, shape): boolean {
  if (typeof shape !== 'object' || shape === null) return value === shape;
  return Object.entries(shape).every(([key, part]) => matches(value?.[key], part));
}
