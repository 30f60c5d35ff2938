import { z } from 'zod';
import { printReceipt, readReceipt } from '../../../application/orders/receipts.js';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import { isRefused } from '../../../domain/refusal.js';
import { paymentField, receiptSchema } from '../../../schemas/receipt.js';
import { download, ok } from '../../replies.js';
import { route } from '../../route.js';

const PDF = 'application/pdf';

export const receiptRoutes = [
  route({
    method: 'get',
    path: '/v1/orders/{order}/receipt',
    summary: "Read an order's receipt or, until it is paid and handed over, its bill",
    useCase: readReceipt,
    query: z.object(paymentField),
    answer: receiptSchema,
    call: async ({ query }, run) => ok(await run(query.payment)),
  }),

  route({
    method: 'get',
    path: '/v1/orders/{order}/receipt.pdf',
    summary: "Get an order's receipt as a PDF",
    useCase: printReceipt,
    query: z.object({ language: z.enum(LANGUAGES).default('en'), ...paymentField }),
    download: [PDF],
    call: async ({ query }, run) => {
      const pdf = await run(query.language, query.payment);
      return isRefused(pdf) ? pdf : download(pdf.bytes, PDF, pdf.filename);
    },
  }),
];
