import { Checkbox, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { inCoins } from '../../../domain/payments/cash-rounding.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { money } from '../../shared/format/money.js';
import { titleOf } from '../../shared/tables/check-lines.js';
import { usePart } from '../../shared/tables/use-part.js';
import { MethodPicker } from '../../shared/till/method-picker.js';
import { useTender } from '../../shared/till/use-tender.js';
import { t } from '../../shared/words/translate.js';
import { FormSheet } from './form-sheet.js';
import type { CheckProps } from './round-page.js';

/** Takes one part after another, and closes once nothing is left. */
export function PaySheet({
  floor,
  check: live,
  api,
  onClose,
}: CheckProps & { onClose: () => void }): ReactNode {
  const { till } = floor;
  // While a payment is under way the form shows what was sent, whatever the feed says meanwhile.
  const [sentFor, setSentFor] = useState<CheckView | null>(null);
  const check = sentFor ?? live;
  const { currency, heldCard, smallestCoin } = check;
  const [method, setMethod] = useState(till.readers.length > 0 ? 'reader' : 'cash');
  const [wantsTab, setWantsTab] = useState(true);
  const [taken, setTaken] = useState('');
  const { fields, part, next } = usePart(check);
  const usesTab = wantsTab && heldCard !== null;
  const total = part ? part.amount + part.tip : 0;
  const toTake = method === 'cash' && !usesTab ? inCoins(total, smallestCoin) : total;
  const tender = useTender(till, method, toTake);
  const change = usesTab ? 0 : tender.change;
  const drawers = floor.drawers.filter(({ isCourier }) => !isCourier);

  async function pay(): Promise<CheckView> {
    setSentFor(check);
    try {
      const way = usesTab ? { method: 'tab' as const } : await tender.payment();
      const drawer = way.method === 'cash' && { drawer: till.cash.drawer };
      const paid = await api.pay({ ...way, ...drawer, ...part }, floor.note);
      const words = t(change > 0 ? 'Took {amount}, with {change} change.' : 'Took {amount}.', {
        amount: money(toTake, currency),
        change: money(change, currency),
      });
      setTaken(words);
      till.remind(change > 0 ? words : null);
      return paid;
    } finally {
      setSentFor(null);
    }
  }

  return (
    <FormSheet
      title={t('{place}: {amount} to pay', {
        place: titleOf(check),
        amount: money(check.due, currency),
      })}
      label={
        usesTab ? t('Charge {amount}', { amount: money(total, currency) }) : tender.labelFor(toTake)
      }
      send={part && change >= 0 ? pay : undefined}
      onDone={(paid) => {
        floor.note(paid);
        if (paid.due <= 0) onClose();
        next();
        tender.clear();
      }}
      onClose={onClose}
    >
      <p role="status" className="description" hidden={!taken}>
        ✓ {taken}
      </p>
      {fields}
      {heldCard && (
        <Checkbox
          size="md"
          label={t('Use the card that holds {amount}', {
            amount: money(heldCard.amount, currency),
          })}
          checked={wantsTab}
          onChange={({ target }) => setWantsTab(target.checked)}
        />
      )}
      {!usesTab && <MethodPicker till={till} method={method} onChange={setMethod} />}
      {!usesTab && part && tender.fields}
      {!usesTab && method === 'cash' && drawers.length > 1 && (
        <NativeSelect
          size="md"
          label={t('Drawer')}
          data={[
            { value: '', label: '' },
            ...drawers.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={till.cash.drawer ?? ''}
          onChange={({ target }) => floor.chooseDrawer(target.value)}
        />
      )}
    </FormSheet>
  );
}
