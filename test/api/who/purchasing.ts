import { each, L } from './rows.js';

const BUYERS = ['manager', 'stock'];
const ORDER = `${L}/purchase-orders/{purchase}`;
const STEPS = ['edits', 'approve', 'mark-sent', 'cancel', 'close', 'receipts'];

export const PURCHASING = {
  ...each(['get', 'put', 'delete'], [`${L}/suppliers/{supplier}`], BUYERS),
  ...each(['get'], [`${L}/suppliers`, `${L}/reorder-points`, ORDER, `${ORDER}/order.pdf`], BUYERS),
  ...each(['get', 'post'], [`${L}/purchase-orders`], BUYERS),
  ...each(['post'], [`${L}/reorder`, ...STEPS.map((step) => `${ORDER}/${step}`)], BUYERS),
};
