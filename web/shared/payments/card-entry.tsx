import { Button, Checkbox, NativeSelect } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import type { SavedCardView } from '../../../api/routes/payments/saved-cards.js';
import type { CardFields } from '../../../application/payments/card-fields.js';
import { Failure } from '../theme/failure.js';
import { Confirm } from '../theme/sheet.js';
import { CodeField } from '../value-accounts/code-field.js';
import { t } from '../words/translate.js';
import { CardError, type Fields, type Purpose } from './back-end.js';
import { HostedFields } from './hosted-fields.js';
import type { SavedCards } from './use-saved-cards.js';
import { nameOf, savedWay, waysToPay, type Way } from './ways.js';
import './paying.css';

export interface CardSource {
  /** A token to pay with. What the guest can put right is thrown as a `CardError`. */
  token: (purpose: Purpose) => Promise<string>;
}

interface Props {
  fields: CardFields | null;
  ways: Way[];
  way: Way | undefined;
  onChange: (value: string) => void;
  saved?: SavedCards;
  ref: Ref<CardSource>;
}

/** The choice of a way to pay, with the provider's card fields if that is a new card. */
export function CardEntry({ fields, ways, way, onChange, saved, ref }: Props): ReactNode {
  const typed = useRef<Pick<Fields, 'tokenize'>>(null);
  const [wantsKept, setWantsKept] = useState(false);
  const [code, setCode] = useState('');
  const isNewCard = way?.kind === 'typed' || way?.kind === 'test';

  useImperativeHandle(ref, () => ({
    async token(purpose) {
      if (way?.kind === 'badge') return way.value;
      if (way?.kind === 'code') return code;
      if (way?.kind === 'saved') return tokenOfSaved(fields, way.card, purpose);
      const isKept = wantsKept && saved !== undefined;
      const token =
        way?.kind === 'test' ? way.value : await typed.current?.tokenize({ ...purpose, isKept });
      if (!token)
        throw new CardError(t('Cards cannot be taken here just now. Please ask the restaurant.'));
      if (!isKept) return token;
      const card = await saved.save(token);
      // If the order is refused, the next try must not save the card again.
      onChange(savedWay(card).value);
      setWantsKept(false);
      return tokenOfSaved(fields, card, purpose);
    },
  }));

  return (
    <>
      {!fields && (
        <p className="notice">
          {t('Cards cannot be taken here just now. Please ask the restaurant.')}
        </p>
      )}
      {way && (ways.length > 1 || way.kind === 'cash' || way.kind === 'badge') && (
        <NativeSelect
          label={t('Pay with')}
          size="md"
          data={ways.map(({ value, label }) => ({ value, label }))}
          value={way.value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
      {way?.kind === 'typed' && fields && fields.provider !== 'sandbox' && (
        <HostedFields ref={typed} setup={fields} />
      )}
      {way?.kind === 'code' && (
        <CodeField label={t('Gift card code')} value={code} onChange={setCode} />
      )}
      {saved && isNewCard && (
        <Checkbox
          size="md"
          label={t('Save this card for next time')}
          checked={wantsKept}
          onChange={(event) => setWantsKept(event.target.checked)}
        />
      )}
      {saved && way?.kind === 'saved' && (
        <RemoveCard name={nameOf(way.card)} remove={() => saved.remove(way.card)} />
      )}
    </>
  );
}

/** For where only a new card will do. */
export function NewCard({ fields, ref }: Pick<Props, 'fields' | 'ref'>): ReactNode {
  const [chosen, choose] = useState<string>();
  const ways = waysToPay(fields);
  const way = ways.find(({ value }) => value === chosen) ?? ways[0];
  return <CardEntry ref={ref} fields={fields} ways={ways} way={way} onChange={choose} />;
}

async function tokenOfSaved(
  fields: CardFields | null,
  { token, squareCard }: SavedCardView,
  purpose: Purpose,
): Promise<string> {
  if (fields?.provider !== 'square' || squareCard === undefined) return token;
  return (await import('./square.js')).verifySavedCard(fields, { token, squareCard }, purpose);
}

function RemoveCard({ name, remove }: { name: string; remove: () => Promise<void> }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const removing = useMutation({ mutationFn: remove, onSuccess: () => setAsking(false) });
  return (
    <>
      <Button variant="default" className="aside" onClick={() => setAsking(true)}>
        {t('Remove this card')}
      </Button>
      {isAsking && (
        <Confirm
          title={t('Remove {card}?', { card: name })}
          text={<Failure error={removing.error} />}
          yes={t('Yes, remove it')}
          no={t('Keep it')}
          isBusy={removing.isPending}
          onYes={() => removing.mutate()}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
