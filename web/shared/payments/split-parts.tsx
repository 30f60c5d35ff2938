import { Button, Group, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { money } from '../format/money.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';
import { AmountInput } from './amount-input.js';
import { CardEntry } from './card-entry.js';
import type { SavedCards } from './use-saved-cards.js';
import type { Split } from './use-split.js';
import type { Way } from './ways.js';

const MOST_PARTS = 10;

interface Props {
  place: PublicLocation;
  split: Split;
  ways: Way[];
  saved: SavedCards | undefined;
}

export function SplitParts({ place, split, ways, saved }: Props): ReactNode {
  const { currency, cardFields } = place;
  const { parts } = split;
  const isSplit = parts.length > 1;

  return (
    <>
      {isSplit && <HowToSplit split={split} />}
      {parts.map(({ amount, way, typed, type, choose, source }, index) => (
        <fieldset key={index} className="part" data-split={isSplit || undefined}>
          {isSplit && (
            <legend>
              {t('Part {number} · {amount}', {
                number: index + 1,
                amount: money(Math.max(0, amount), currency),
              })}
            </legend>
          )}
          {typed !== undefined && (
            <AmountInput label={t('Amount')} currency={currency} value={typed} onChange={type} />
          )}
          <CardEntry
            ref={source}
            fields={cardFields}
            ways={ways}
            way={way}
            saved={saved}
            onChange={choose}
          />
        </fieldset>
      ))}
      {isSplit && <p className="quiet">{t('If one card is declined, none is charged.')}</p>}
      {parts.length === 1 && cardFields && (
        <Button variant="default" className="aside" onClick={() => split.setCount(2)}>
          {t('Split the payment')}
        </Button>
      )}
    </>
  );
}

function HowToSplit({ split }: { split: Split }): ReactNode {
  return (
    <fieldset className="chips">
      <legend>{t('Split the payment')}</legend>
      <Group gap="xs">
        <Stepper
          name={t('part')}
          value={split.parts.length}
          min={1}
          max={MOST_PARTS}
          onChange={split.setCount}
        />
        <SegmentedControl
          flex="1 0 auto"
          data={[
            { value: 'even', label: t('Evenly') },
            { value: 'amount', label: t('By amount') },
          ]}
          value={split.isEven ? 'even' : 'amount'}
          onChange={(value) => split.setEven(value === 'even')}
        />
      </Group>
    </fieldset>
  );
}
