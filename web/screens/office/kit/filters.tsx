import { NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { withQuery, type WithQuery } from './data.js';
import { optionsOf } from './fields.js';

/** With `choices`, the first is shown until one is chosen. */
type Filter = { label: string } & (
  { choices: Record<string, string> } | { type: 'search' | 'date'; placeholder?: string }
);

/** Gives the inputs, and the path that they make. The address keeps them, for links and for Back. */
export function useFilters<Path extends string>(
  path: Path,
  filters: Record<string, Filter>,
): [ReactNode, WithQuery<Path>] {
  const [params, setParams] = useSearchParams();
  const [values, setValues] = useState(() =>
    Object.fromEntries(Object.keys(filters).map((name) => [name, params.get(name) ?? ''])),
  );
  const [settled] = useDebouncedValue(withQuery(path, values), 250);

  const inputs = Object.entries(filters).map(([name, filter]) => {
    const input = {
      label: filter.label,
      value: values[name],
      onChange({ target }: { target: { value: string } }): void {
        const next = { ...values, [name]: target.value };
        setValues(next);
        setParams(withQuery('', next), { replace: true });
      },
    };
    return 'choices' in filter ? (
      <NativeSelect key={name} {...input} data={optionsOf(filter.choices)} />
    ) : (
      <TextInput key={name} {...filter} {...input} />
    );
  });
  return [
    <div key="filters" className="row filters">
      {inputs}
    </div>,
    settled,
  ];
}
