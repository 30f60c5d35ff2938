export const words = {
  testMode: 'Test mode',
  board: {
    preparing: 'Preparing',
    ready: 'Ready',
    offline: 'This board is offline. Please listen for your number.',
  },
};
