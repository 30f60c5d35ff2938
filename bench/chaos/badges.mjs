// A few badges that many guests pay from at once, with less on them than is wanted.
import { L, LOCATION } from './menu.mjs';

const BADGES = 3;
const TOP_UP = 2500;
const ALLOWANCE = 1500;
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

export function issueBadges(api) {
  const body = { kind: 'prepaid', allowance: { amount: ALLOWANCE, per: 'month' } };
  const issue = () => api.demand({ method: 'POST', path: `${L}/value-accounts`, body });
  return Promise.all(Array.from({ length: BADGES }, issue));
}

/** Gives the top-up's record for the auditor. */
export async function topUp(player, badge) {
  const body = { location: LOCATION, amount: TOP_UP, payments: [player.card()] };
  const answers = await player.post(`/v1/value-accounts/${badge.id}/loads`, body);
  const id = answers.find(({ status }) => status === 201)?.body.id;
  return { story: 'top-up', loads: badge.id, id, answers, refunds: [] };
}

/** Each badge has what was loaded, less what it bought beyond its allowance, and never owed anything. */
export function* badgesAddUp(orders, loads, { badges, journal }) {
  for (const { id, balance, held } of badges) {
    const loaded = sum(
      loads.filter((load) => load.loads === id),
      (load) => sum(load.payments, ({ captured, refunded }) => captured - refunded),
    );
    const spent = sum(
      orders.filter(({ badge }) => badge === id),
      ({ onBadge }) => onBadge,
    );
    let [running, allowance] = [0, 0];
    for (const { postings } of journal.filter(({ valueAccount }) => valueAccount === id)) {
      const on = (name) => sum(postings, ({ account, amount }) => (account === name ? amount : 0));
      running -= on('value:prepaid');
      allowance += on('allowances');
      if (running < 0) yield `the badge ${id} was overspent by ${-running}`;
    }
    // A run can pass the end of a month.
    const months = new Set(journal.map(({ day }) => day.slice(0, 7))).size;
    if (allowance > ALLOWANCE * months) yield `the badge ${id} spent ${allowance} of its allowance`;
    if (held !== 0) yield `${held} is still held on the badge ${id}`;
    if (balance !== loaded - (spent - allowance))
      yield `the badge ${id} has ${balance}, after ${loaded} loaded and ${spent - allowance} spent`;
  }
  for (const { id, final, payments } of loads)
    if (!final.settledAt || sum(payments, ({ captured }) => captured) !== TOP_UP)
      yield `the top-up ${id} was not charged once`;
}
