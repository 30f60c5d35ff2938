import { Checkbox, MultiSelect, NativeSelect, Select, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { decimalsOf } from '../../../../domain/currency.js';
import { NumberInput, numberOf, partsOf } from '../../../shared/format/number-input.js';
import { typedNumber } from '../../../shared/format/typed-number.js';
import { AmountInput, typedAmount } from '../../../shared/payments/amount-input.js';
import { t } from '../../../shared/words/translate.js';
import { useField } from './form.js';
import { useOffice } from './office.js';

export interface FieldProps {
  /** Its path in the form's values. */
  name: string;
  label: string;
  description?: string;
  placeholder?: string;
  disabled?: boolean;
  /** What an empty field is sent as. Without this, it must be filled in. */
  optional?: 'null' | 'absent';
}

export interface Option {
  value: string;
  label: string;
}

export function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function named(things: { id: string; name: string }[] = []): Option[] {
  return things.map(({ id, name }) => ({ value: id, label: name }));
}

function useInput<Value>({ name, optional, ...shown }: FieldProps): {
  value: Value | undefined;
  set: (value: Value | '') => void;
  look: Omit<FieldProps, 'name' | 'optional'> & { required: boolean; error: ReactNode };
} {
  const { value, set, error } = useField<Value | '' | null | undefined>(name);
  const empty = optional ? { null: null, absent: undefined }[optional] : '';
  return {
    value: value === '' || value === null ? undefined : value,
    set: (next) => set(next === '' ? empty : next),
    look: { ...shown, required: !optional, error },
  };
}

export function TextField({
  type = 'text',
  ...props
}: FieldProps & {
  type?: 'text' | 'long' | 'email' | 'url' | 'tel' | 'time' | 'date' | 'password';
  autoComplete?: string;
}): ReactNode {
  const { value = '', set, look } = useInput<string>(props);
  return type === 'long' ? (
    <Textarea
      {...look}
      rows={3}
      resize="vertical"
      value={value}
      onChange={({ target }) => set(target.value)}
    />
  ) : (
    <TextInput {...look} type={type} value={value} onChange={({ target }) => set(target.value)} />
  );
}

/** With `scale`, such as 60, it shows minutes and keeps seconds. */
export function NumberField({
  scale = 1,
  decimals = 0,
  suffix,
  isSigned,
  ...props
}: FieldProps & {
  scale?: number;
  decimals?: number;
  suffix?: string;
  isSigned?: boolean;
}): ReactNode {
  const { value, set, look } = useInput<number>(props);
  const valueOf = (typed: string): number | '' => {
    const number = numberOf(suffix === '%' ? `${typed}%` : typed, decimals, isSigned);
    if (number === null) return '';
    return scale === 1 ? number : Math.round(number * scale);
  };
  const [typed, setTyped] = useState('');
  const kept =
    value === undefined ? '' : typedNumber(value / scale, { max: decimals }, navigator.language);
  return (
    <NumberInput
      {...look}
      decimals={decimals}
      isSigned={isSigned}
      rightSection={suffix && <span className="quiet">{suffix}</span>}
      value={valueOf(typed) === (value ?? '') ? typed : kept}
      onChange={(next) => {
        setTyped(next);
        set(valueOf(next));
      }}
    />
  );
}

export function MoneyField(props: FieldProps): ReactNode {
  const { currency } = useOffice().place;
  const { value, set, look } = useInput<number>(props);
  const valueOf = (typed: string): number | '' => partsOf(typed, decimalsOf(currency)) ?? '';
  const [typed, setTyped] = useState('');
  const kept = value === undefined ? '' : typedAmount(value, currency);
  return (
    <AmountInput
      {...look}
      size="sm"
      currency={currency}
      rightSection={<span className="quiet">{currency}</span>}
      rightSectionWidth={48}
      value={valueOf(typed) === (value ?? '') ? typed : kept}
      onChange={(next) => {
        setTyped(next);
        set(valueOf(next));
      }}
    />
  );
}

/** A long list can be searched. */
export function ChoiceField({ options, ...props }: FieldProps & { options: Option[] }): ReactNode {
  const { value, set, look } = useInput<string>(props);
  if (options.length > 20)
    return (
      <Select
        {...look}
        searchable
        limit={100}
        allowDeselect={!look.required}
        data={options}
        value={value ?? null}
        onChange={(next) => set(next ?? '')}
      />
    );
  const { placeholder = look.required ? t('Choose…') : t('None'), ...rest } = look;
  const none = look.required && value !== undefined ? [] : [{ value: '', label: placeholder }];
  return (
    <NativeSelect
      {...rest}
      data={[...none, ...options]}
      value={value ?? ''}
      onChange={({ target }) => set(target.value)}
    />
  );
}

export function ChoicesField({
  name,
  options,
  ...shown
}: Omit<FieldProps, 'optional'> & { options: Option[] }): ReactNode {
  const { value, set, error } = useField<string[] | null | undefined>(name);
  const input = { ...shown, value: value ?? [], onChange: set, error };
  if (options.length > 20) return <MultiSelect {...input} searchable limit={100} data={options} />;
  return (
    <Checkbox.Group {...input}>
      <div className="checks">
        {options.map((option) => (
          <Checkbox key={option.value} {...option} />
        ))}
      </div>
    </Checkbox.Group>
  );
}

export function CheckField({ name, ...shown }: Omit<FieldProps, 'optional'>): ReactNode {
  const { value, set, error } = useField<boolean | undefined>(name);
  return (
    <Checkbox
      {...shown}
      error={error}
      checked={value ?? false}
      onChange={({ target }) => set(target.checked)}
    />
  );
}
