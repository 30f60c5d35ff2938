import type { ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import { t } from '../words/translate.js';

interface Props {
  name: string;
  value: number;
  min?: number;
  max?: number;
  onChange: (value: number) => void;
}

export function Stepper({
  name,
  value,
  min = 0,
  max = LIMITS.quantityPerLine,
  onChange,
}: Props): ReactNode {
  return (
    <div className="stepper">
      <button
        type="button"
        aria-label={t('One fewer {name}', { name })}
        // Going below 1 removes the row, and a second tap would hit the next row's button.
        data-repeats={value > 1 || undefined}
        disabled={value <= min}
        onClick={() => onChange(value - 1)}
      >
        −
      </button>
      <output>{value}</output>
      <button
        type="button"
        aria-label={t('One more {name}', { name })}
        data-repeats
        disabled={value >= max}
        onClick={() => onChange(value + 1)}
      >
        +
      </button>
    </div>
  );
}
