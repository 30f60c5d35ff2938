export const PURCHASING = {};
