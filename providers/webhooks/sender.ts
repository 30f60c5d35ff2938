import type { Settings } from '../../platform/config.js';

export class WebhookSender {
  constructor(readonly settings: Pick<Settings, 'HOTPASS_WEBHOOK_NETWORKS'>) {}
}
