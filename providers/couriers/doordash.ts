import type { Settings } from '../../platform/config.js';
import type { Couriers } from './courier.js';

/** Null where DoorDash is not set up. */
export const openDoorDash: (settings: Settings) => Couriers | null = () => null;

/** The job that a webhook is about. It is unsigned, so nothing else of it is believed. */
export const jobIdIn: (webhook: unknown) => string | null = () => null;
