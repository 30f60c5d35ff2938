export const INTEGRATIONS = {};
