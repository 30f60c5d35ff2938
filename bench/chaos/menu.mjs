// What the restaurant sells. The auditor prices orders from this, and never asks Hotpass.
export const LOCATION = 'chaos';
export const L = `/v1/locations/${LOCATION}`;
export const DELIVERY_FEE = 300;
export const FLOAT = 10_000;

export const DISHES = {
  burger: { price: 1000, station: 'grill', needs: { patty: 1 } },
  double: { price: 1450, station: 'grill', needs: { patty: 2 } },
  special: { price: 2200, station: 'grill', needs: { patty: 1, truffle: 1 } },
  fries: { price: 375, station: 'fry', needs: { potato: 150 } },
};

/** Truffle is scarce: a little comes every so many orders, and less than is wanted. */
export const OPENING_STOCK = { patty: 1_000_000, potato: 100_000_000, truffle: 12 };
export const TRUFFLE_DELIVERY = { everyOrders: 20, quantity: 9 };

export async function openRestaurant(api, paymentProvider = 'stripe') {
  await api.put(L, {
    name: 'Chaos',
    currency: 'USD',
    timeZone: 'UTC',
    paymentProvider,
    acceptWithinSeconds: 30,
    stations: ['grill', 'fry'].map((id) => ({ id, name: id })),
    deliveryZones: [{ id: 'town', postcodes: ['*'], fee: DELIVERY_FEE }],
  });
  for (const id of Object.keys(OPENING_STOCK))
    await api.put(`${L}/ingredients/${id}`, { name: id, unit: 'each' });
  for (const [id, { price, station, needs }] of Object.entries(DISHES)) {
    const recipe = Object.entries(needs).map(([ingredient, quantity]) => ({
      ingredient,
      quantity,
    }));
    await api.put(`${L}/menu/items/${id}`, { name: id, price, station, recipe });
  }
}
