import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useScanner } from '../scanning/use-scanner.js';
import { t } from '../words/translate.js';

interface Props {
  label?: string;
  description?: string;
  isOptional?: boolean;
  value: string;
  onChange: (code: string) => void;
}

/** While it is shown, a scan goes into it, wherever the focus is. */
export function CodeField({
  label = t('Badge or gift card code'),
  description,
  isOptional,
  value,
  onChange,
}: Props): ReactNode {
  useScanner(onChange);
  return (
    <TextInput
      size="md"
      label={label}
      description={description}
      required={!isOptional}
      withAsterisk={false}
      autoComplete="off"
      autoCapitalize="characters"
      spellCheck={false}
      maxLength={100}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
