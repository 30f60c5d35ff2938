import { NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { EVERY_DAY, isDay, presetsFor, useToday, type Days } from './days.js';

export function DaysPicker(props: { days: Days; onChange: (days: Days) => void }): ReactNode {
  const { days, onChange } = props;
  const { from, to } = days;
  const today = useToday();
  const presets = presetsFor(today);
  const preset = Object.entries(presets).find(([, each]) => each.from === from && each.to === to);
  const [isOpenAtStart, isOpenAtEnd] = [from === EVERY_DAY.from, to === EVERY_DAY.to];

  return (
    <div className="days">
      <NativeSelect
        label={t('Period')}
        data={[...(preset ? [] : [t('Chosen days')]), ...Object.keys(presets)]}
        value={preset?.[0] ?? t('Chosen days')}
        onChange={({ target }) => onChange(presets[target.value] ?? days)}
      />
      <DayInput
        label={t('From')}
        day={isOpenAtStart ? '' : from}
        onChange={(day) => onChange({ from: day, to: day > to ? day : to })}
      />
      <DayInput
        label={t('To')}
        day={isOpenAtEnd ? '' : to}
        onChange={(day) => onChange({ from: day < from ? day : from, to: day })}
      />
    </div>
  );
}

/** While a date is being typed it passes through others, such as the year 0002, that nobody means. */
export function DayInput(props: {
  label: string;
  day: string;
  onChange: (day: string) => void;
}): ReactNode {
  const { label, day, onChange } = props;
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <TextInput
      type="date"
      label={label}
      max={EVERY_DAY.to}
      value={typed ?? day}
      onChange={({ target: { value } }) => {
        setTyped(value);
        if (isDay(value)) onChange(value);
      }}
      onBlur={() => setTyped(null)}
    />
  );
}
