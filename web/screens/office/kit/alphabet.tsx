import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { optionsOf } from './fields.js';

const ENCODINGS = optionsOf({
  '': 'Work it out',
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  cp850: 'Western European (DOS)',
  'windows-1250': 'Central European (Windows)',
  'iso-8859-2': 'Central European (ISO)',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  cp949: 'Korean',
});

interface Props {
  value: string;
  disabled?: boolean;
  onChange: (encoding: string) => void;
}

/** Chooses the encoding of a file to import. */
export function Alphabet({ onChange, ...props }: Props): ReactNode {
  return (
    <NativeSelect
      label="Alphabet (encoding)"
      data={ENCODINGS}
      {...props}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** The importer's advice names an option of the command, which here is a list to choose from. */
export function withAlphabetAdvice(text: string): string {
  return text.replace(/give its encoding, such as .*/, 'choose its alphabet on this page.');
}
