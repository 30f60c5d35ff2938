export { menuTimerWorkflow } from './menu-timer.js';
export { demoRefillWorkflow, lowStockWorkflow } from './stock.js';
export { orderWorkflow, recoveryWorkflow } from './order.js';
export { refundWorkflow } from './refund.js';
export { sweepWorkflow } from './sweep.js';
export { closingWorkflow, nightlyWorkflow } from './closing.js';
export { paymentNewsWorkflow } from './payment-news.js';
export { purchaseWorkflow } from './purchase.js';
export { reorderWorkflow, restockWorkflow } from './reorder.js';
