import { useRef, useState, type Ref } from 'react';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { allocate, sum } from '../../../domain/money.js';
import { amountOf, typedAmount } from './amount-input.js';
import type { Purpose } from './back-end.js';
import type { CardSource } from './card-entry.js';
import { paymentBy, type Way } from './ways.js';

export interface Part {
  amount: number;
  way: Way | undefined;
  /** Set if the guest states this part's amount. The last part is always what is left. */
  typed: string | undefined;
  type: (typed: string) => void;
  choose: (way: string) => void;
  source: Ref<CardSource>;
}

export interface Split {
  parts: Part[];
  isEven: boolean;
  /** Every part has something to pay. */
  addsUp: boolean;
  setCount: (count: number) => void;
  setEven: (isEven: boolean) => void;
  collect: (payer: Pick<Purpose, 'name' | 'email'>) => Promise<Payment[]>;
}

/** A total in one part or several, each with its way to pay. A total of nothing has no parts. */
export function useSplit(known: number | undefined, currency: string, ways: Way[]): Split {
  const [count, setCount] = useState(1);
  const [stated, setStated] = useState<Record<number, string> | null>(null);
  const [chosen, setChosen] = useState<Record<number, string>>({});
  const sources = useRef<(CardSource | null)[]>([]);

  // While the total is unknown the parts stay, so that what was typed into them is not lost.
  const total = known ?? 0;
  const even = known !== 0 ? allocate(total, Array<number>(count).fill(1)) : [];
  const typed = even
    .slice(0, -1)
    .map((share, index) => stated?.[index] ?? typedAmount(share, currency));
  const firsts = typed.map((text) => amountOf(text, currency));
  const parts = even.map((_share, index): Part => ({
    amount: firsts[index] ?? total - sum(firsts),
    // The other parts are other people's, so they do not start on the account's card.
    way:
      ways.find(({ value }) => value === chosen[index]) ??
      ways.find(({ kind }) => index === 0 || (kind !== 'saved' && kind !== 'badge')),
    typed: stated ? typed[index] : undefined,
    type: (text) => setStated({ ...stated, [index]: text }),
    choose: (way) => setChosen((before) => ({ ...before, [index]: way })),
    source(source) {
      sources.current[index] = source;
    },
  }));

  return {
    parts,
    isEven: stated === null,
    addsUp: parts.every(({ amount }) => amount > 0),
    setCount,
    setEven: (isEven) => setStated(isEven ? null : {}),
    async collect(payer) {
      const payments: Payment[] = [];
      // One at a time, because each card may need a 3-D Secure challenge.
      for (const [index, { way, amount }] of parts.entries()) {
        const source = sources.current[index];
        // Not translated: it is never shown.
        if (!source) throw new Error(`Part ${index + 1} is no longer on the page.`);
        const purpose = { amount, currency, ...(index === 0 && payer) };
        payments.push(
          way?.kind === 'cash'
            ? { method: 'cash', amount }
            : paymentBy(way, await source.token(purpose), amount),
        );
      }
      return payments;
    },
  };
}
