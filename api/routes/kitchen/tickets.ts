import { reprintTicket, wasteTicket } from '../../../application/kitchen/tickets.js';
import { noContent } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/orders/{order}/tickets/{ticket}';

export const ticketRoutes = [
  route({
    method: 'post',
    path: `${path}/waste`,
    summary: 'Record that a cancelled ticket was cooked after all. It counts once',
    useCase: wasteTicket,
    call: async ({ params }, run) => noContent(await run(params.ticket)),
  }),

  route({
    method: 'post',
    path: `${path}/reprint`,
    summary: 'Print a ticket again, marked as a reprint',
    useCase: reprintTicket,
    call: async ({ params }, run) => noContent(await run(params.ticket)),
  }),
];
