import type { Move } from '../../../application/tables/changes.js';
import type { Units } from '../../../domain/tables/details.js';
import type { CheckView, PaidCheck } from '../../../domain/tables/view.js';
import { call, randomId } from '../../shared/api/client.js';
import type { BodyOf } from '../../shared/api/contract.js';
import { CheckApi, untilDecided } from '../../shared/tables/check-api.js';

/** What only staff can do with a check. */
export class WaiterApi extends CheckApi {
  fire(course: number): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/fire`, { token: this.token, body: { course } });
  }

  move(body: Move): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/moves`, { token: this.token, body });
  }

  void(lines: Units[], reason: string): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/voids`, { token: this.token, body: { lines, reason } });
  }

  holdCard(body: BodyOf<'POST', '/checks/id/card'>): Promise<PaidCheck> {
    const how = { token: this.token, body, idempotencyKey: randomId() };
    return untilDecided(() => call('POST', `/checks/${this.id}/card`, how));
  }

  close(): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/close`, { token: this.token });
  }

  closeAsWalkOut(reason: string): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/walk-out`, { token: this.token, body: { reason } });
  }
}
