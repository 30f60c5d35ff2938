import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../../domain/money.js';
import { denominationsOf } from '../../../../domain/payments/denominations.js';
import { useAttempt } from '../../../shared/api/use-attempt.js';
import { money } from '../../../shared/format/money.js';
import { NumberInput, partsOf } from '../../../shared/format/number-input.js';
import { AmountInput, amountOf } from '../../../shared/payments/amount-input.js';
import { titleOf } from '../../../shared/tables/check-lines.js';
import { Failure } from '../../../shared/theme/failure.js';
import { Confirm, Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';
import type { Till } from '../../../shared/till/till.js';

interface Props {
  till: Till;
  name: string;
  shift: string;
  onCounted: () => void;
  onClose: () => void;
}

/** A blind count: it never shows what the drawer should hold. */
export function CountSheet({ till, name, shift, onCounted, onClose }: Props): ReactNode {
  const { currency, smallestCoin = 1 } = till.location;
  const [counts, setCounts] = useState<Record<number, string>>({});
  const [other, setOther] = useState('');
  const [isChecking, setChecking] = useState(false);
  const denominations = denominationsOf(currency).filter((value) => value >= smallestCoin);
  const counted =
    amountOf(other, currency) +
    sum(denominations.map((value) => value * (partsOf(counts[value] ?? '', 0) ?? 0)));
  const isBegun = [other, ...Object.values(counts)].some((typed) => typed !== '');
  const closing = useAttempt(() => till.cash.closeShift(shift, counted), onCounted);

  const { data: open = [] } = useQuery({
    queryKey: ['open-checks'],
    queryFn: async () => (await till.cash.openChecks()).items,
    gcTime: 0,
  });

  const amount = money(counted, currency);

  if (isChecking)
    return (
      <Confirm
        title={t('Is there {amount} in {name}?', { amount, name })}
        text={
          <>
            <p className="description">{t('The count cannot be changed afterwards.')}</p>
            <Failure error={closing.error} />
          </>
        }
        yes={t('Yes, close the shift')}
        no={t('Count again')}
        isBusy={closing.isPending}
        onYes={closing.send}
        onClose={() => setChecking(false)}
      />
    );
  return (
    <Sheet title={t('Count {name}', { name })} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setChecking(isBegun);
        }}
      >
        {open.length > 0 && (
          <p className="notice">
            {t('These checks are still open: {checks}.', {
              checks: open
                .map((check) => `${titleOf(check)} (${money(check.due, currency)})`)
                .join(', '),
            })}
          </p>
        )}
        <p className="description">{t('Count everything, the float too.')}</p>
        <div className="denominations">
          {denominations.map((value) => (
            <NumberInput
              key={value}
              size="md"
              label={`${money(value, currency)} ×`}
              decimals={0}
              value={counts[value] ?? ''}
              onChange={(typed) => setCounts({ ...counts, [value]: typed })}
            />
          ))}
        </div>
        <AmountInput
          label={t('Anything else, as an amount')}
          currency={currency}
          value={other}
          onChange={setOther}
        />
        <div className="sheet-foot">
          <Button type="submit" size="lg" flex={1} disabled={!isBegun}>
            {t('Go on with {amount}', { amount })}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
