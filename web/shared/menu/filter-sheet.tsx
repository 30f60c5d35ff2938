import { Button, Chip, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ALLERGENS, DIETS } from '../../../domain/menu/allergens.js';
import type { MenuFilter } from '../../../domain/menu/filter.js';
import { AmountInput, amountOf, typedAmount } from '../payments/amount-input.js';
import { ALLERGEN_NAMES, DIET_NAMES } from '../words/words.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';

const PRICE_LIMITS = ['minPrice', 'maxPrice'] as const;

interface Props {
  filter: MenuFilter;
  currency: string;
  count: number;
  onChange: (filter: MenuFilter) => void;
  onClose: () => void;
}

export function FilterSheet({ filter, currency, count, onChange, onClose }: Props): ReactNode {
  return (
    <Sheet title={t('Filter')} onClose={onClose}>
      <Chips
        legend={t('Only show')}
        all={DIETS}
        labels={DIET_NAMES}
        chosen={filter.diet}
        onChange={(diet) => onChange({ ...filter, diet })}
      />
      <Chips
        legend={t('Leave out dishes with')}
        all={ALLERGENS}
        labels={ALLERGEN_NAMES}
        chosen={filter.without}
        onChange={(without) => onChange({ ...filter, without })}
      />
      <p className="quiet">{t('Dishes whose allergens are not declared are left out too.')}</p>
      <Group grow gap="xs">
        {PRICE_LIMITS.map((limit) => (
          <PriceLimit
            key={limit}
            label={t(limit === 'minPrice' ? 'Lowest price' : 'Highest price')}
            currency={currency}
            amount={filter[limit]}
            onChange={(amount) => onChange({ ...filter, [limit]: amount })}
          />
        ))}
      </Group>
      <div className="sheet-foot">
        <Button size="lg" flex={1} onClick={onClose}>
          {t('Show {count, plural, one {# dish} other {# dishes}}', { count })}
        </Button>
      </div>
    </Sheet>
  );
}

interface PriceLimitProps {
  label: string;
  currency: string;
  amount: number | undefined;
  onChange: (amount: number | undefined) => void;
}

function PriceLimit({ label, currency, amount, onChange }: PriceLimitProps): ReactNode {
  const [typed, setTyped] = useState(amount ? typedAmount(amount, currency) : '');
  const type = (text: string): void => {
    setTyped(text);
    onChange(amountOf(text, currency) || undefined);
  };
  return <AmountInput label={label} currency={currency} value={typed} onChange={type} />;
}

interface ChipsProps<Value extends string> {
  legend: string;
  all: readonly Value[];
  labels: Record<Value, string>;
  chosen: Value[] | undefined;
  onChange: (chosen: Value[]) => void;
}

function Chips<Value extends string>({
  legend,
  all,
  labels,
  chosen = [],
  onChange,
}: ChipsProps<Value>): ReactNode {
  return (
    <fieldset className="chips">
      <legend>{legend}</legend>
      <Group gap="xs">
        {all.map((value) => (
          <Chip
            key={value}
            size="lg"
            checked={chosen.includes(value)}
            onChange={(isOn) =>
              onChange(all.filter((each) => (each === value ? isOn : chosen.includes(each))))
            }
          >
            {labels[value]}
          </Chip>
        ))}
      </Group>
    </fieldset>
  );
}
