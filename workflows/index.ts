export { menuTimerWorkflow } from './menu-timer.js';
export { orderWorkflow, recoveryWorkflow } from './order.js';
export { refundWorkflow } from './refund.js';
export { sweepWorkflow } from './sweep.js';
