import type { Dependencies } from './dependencies.js';

export type WebhookActivities = object;

export const webhookActivities: (dependencies: Dependencies) => WebhookActivities = () => ({});
