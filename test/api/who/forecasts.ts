export const FORECASTS = {};
