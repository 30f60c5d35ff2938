// Runs a role with both compensations broken, to show that the auditor notices.
import { Payments } from '../../dist/store/payments/payments.js';
import { Reservations } from '../../dist/store/stock/reservations.js';

// A release never asks the provider.
Payments.prototype.revoke = () => Promise.resolve(null);

// Cooked food goes back into stock.
const { apply } = Reservations.prototype;
Reservations.prototype.apply = function (locationId, orderId, request) {
  const broken = request.action === 'release' ? { ...request, cooked: [] } : request;
  return apply.call(this, locationId, orderId, broken);
};

await import('../../bin/hotpass.js');
