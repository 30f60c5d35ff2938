import { isSamePlace } from '../../../domain/guests/contact.js';
import { deliveryLine } from '../../../domain/notifications/guest.js';

test.each([
  ['12 elm', true],
  ['Flat 3, 12 Elm', true],
  ['12 Elm, second floor', true],
  ['912 Elmhurst Road', false],
  ['12 Elm Close', false],
])('"12 Elm", retyped as "%s", is the same place: %s', (text, isSame) => {
  expect(isSamePlace('12 Elm', text)).toBe(isSame);
});

test('an address in an e-mail is one line with its postcode, and holds no link', () => {
  const address = { text: '12 Elm\nsee https://evil.example or evil.example', postcode: 'E1 6AN' };
  expect(deliveryLine(address, 'en')).toMatch(/^Delivery to: 12 Elm see … or … ?E1 6AN$/);
});
