import { Button } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { CheckView, PaidCheck } from '../../../domain/tables/view.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { money } from '../../shared/format/money.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { NewCard, type CardSource } from '../../shared/payments/card-entry.js';
import type { CheckApi } from '../../shared/tables/check-api.js';
import { usePart } from '../../shared/tables/use-part.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';

interface Props {
  place: PublicLocation;
  api: CheckApi;
  check: CheckView;
  onPaid: (check: CheckView) => void;
  onClose: () => void;
}

export function PayMyPart({ place, api, check, onPaid, onClose }: Props): ReactNode {
  const { currency } = check;
  // While this payment is under way the form shows what was sent, whatever others pay meanwhile.
  const [sentFor, setSentFor] = useState<CheckView | null>(null);
  const [atBank, setAtBank] = useState<PaidCheck | null>(null);
  const { fields, part } = usePart(sentFor ?? check);
  const card = useRef<CardSource>(null);
  const total = part ? part.amount + part.tip : 0;
  const paying = useAttempt(async () => {
    setSentFor(check);
    try {
      const token = (await card.current?.token({ amount: total, currency })) ?? '';
      return await api.pay({ method: 'card', token, ...part }, setAtBank);
    } finally {
      setSentFor(null);
      setAtBank(null);
    }
  }, onPaid);
  const askSooner = ({ paymentId }: PaidCheck): void =>
    void new GuestApi(place.id, api.token)
      .resumePayment(check.id, { payment: paymentId })
      // The check asks the bank again by itself.
      .catch(() => null);

  return (
    <>
      <Sheet
        title={t('{amount} is left to pay.', { amount: money((sentFor ?? check).due, currency) })}
        isLocked={paying.isPending}
        onClose={onClose}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (part) paying.send();
          }}
        >
          <div className="fields" inert={paying.isPending}>
            {fields}
            <NewCard ref={card} fields={place.cardFields} />
          </div>
          <div className="sheet-foot">
            <Failure error={paying.error} />
            <Button type="submit" size="lg" flex={1} disabled={!part} loading={paying.isPending}>
              {t('Pay {amount}', { amount: money(total, currency) })}
            </Button>
          </div>
        </form>
      </Sheet>
      {atBank && (
        <BankCheck
          fields={place.cardFields}
          order={{ ...atBank, accessToken: api.token }}
          onAnswered={() => askSooner(atBank)}
        />
      )}
    </>
  );
}
