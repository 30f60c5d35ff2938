import { z } from 'zod';
import {
  addPrintDevice,
  changePrintDevice,
  deletePrintDevice,
  listPrintDevices,
  renewPrinterSecret,
  type WithSecret,
} from '../../../application/kitchen/print-devices.js';
import {
  printReceiptAtTill,
  printShift,
  printTestPage,
} from '../../../application/kitchen/printers.js';
import { PRINTER_KINDS } from '../../../domain/kitchen/print-devices.js';
import { isoOrNull } from '../../../domain/time.js';
import { sliceOf } from '../../../platform/page.js';
import {
  anyIdSchema,
  nameSchema,
  pageOf,
  shortPageQuery,
  timeSchema,
} from '../../../schemas/fields.js';
import { printerSchema } from '../../../schemas/location.js';
import { paymentField } from '../../../schemas/receipt.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/print-devices';

const settingsSchema = printerSchema.partial({ host: true }).extend({
  name: nameSchema,
  printsReceipts: z.boolean().default(false).meta({ description: 'Whether tills print on it.' }),
  screen: anyIdSchema
    .nullable()
    .default(null)
    .meta({ description: 'The paired till that it stands at.' }),
  drawer: anyIdSchema.nullable().default(null).meta({
    description: 'The cash drawer that is plugged into it. It opens whenever cash moves in it.',
  }),
});
const kind = z.enum(PRINTER_KINDS);
const deviceSchema = z.object({
  ...settingsSchema.partial({ port: true }).shape,
  id: z.string(),
  kind,
  seenAt: timeSchema.nullable(),
  fault: z.string().nullish().meta({ description: 'What is wrong with a printer that polls.' }),
  pollPath: z.string().optional().meta({ description: 'Where such a printer calls.' }),
  secret: z.string().optional().meta({ description: 'Its password, given only when it is made.' }),
});
export type PrintDeviceView = z.infer<typeof deviceSchema>;

const onPrinter = z.strictObject({ printer: anyIdSchema });

export const printDeviceRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the printers that stations and tills can name',
    useCase: listPrintDevices,
    query: shortPageQuery,
    answer: pageOf(deviceSchema),
    call: async ({ query }, run) => ok(sliceOf((await run()).map(view), query)),
  }),

  route({
    method: 'post',
    path,
    summary: 'Add a printer. One that polls gets a secret of its own',
    useCase: addPrintDevice,
    body: settingsSchema.extend({ kind }),
    answer: deviceSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body), view),
  }),

  route({
    method: 'post',
    path: `${path}/{printer}/settings`,
    summary: "Change a printer's settings",
    useCase: changePrintDevice,
    body: settingsSchema,
    answer: deviceSchema,
    call: async ({ params, body }, run) => ok(await run(params.printer, body), view),
  }),

  route({
    method: 'post',
    path: `${path}/{printer}/secret`,
    summary: 'Give a printer a new secret. Its last one ends at once',
    useCase: renewPrinterSecret,
    answer: deviceSchema,
    call: async ({ params }, run) => ok(await run(params.printer), view),
  }),

  route({
    method: 'delete',
    path: `${path}/{printer}`,
    summary: 'Remove a printer that no station names',
    useCase: deletePrintDevice,
    call: async ({ params }, run) => noContent(await run(params.printer)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/test-pages',
    summary: "Print a test page on a printer, or on a station's",
    useCase: printTestPage,
    body: z.union([onPrinter, z.strictObject({ station: anyIdSchema })]),
    call: async ({ body }, run) => noContent(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/receipt/print',
    summary: "Print an order's receipt or bill at a till",
    useCase: printReceiptAtTill,
    body: onPrinter.extend(paymentField),
    call: async ({ body }, run) => noContent(await run(body.printer, body.payment)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/shifts/{shift}/print',
    summary: "Print a shift's X or Z report at a till",
    useCase: printShift,
    body: onPrinter,
    call: async ({ params, body }, run) => noContent(await run(params.shift, body.printer)),
  }),
];

function view({ device, secret, fault }: WithSecret & { fault?: string | null }): PrintDeviceView {
  const { locationId, secretHash, seenAt, ...shown } = device;
  const pollPath =
    secretHash === null ? undefined : `/v1/print-devices/${device.id}/${device.kind}`;
  return { ...shown, seenAt: isoOrNull(seenAt), fault, pollPath, secret };
}
