import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { optionsOf } from './fields.js';

const ENCODINGS = optionsOf({
  '': t('Work it out'),
  'windows-1252': t('Western European (Windows)'),
  macintosh: t('Western European (Mac)'),
  cp850: t('Western European (DOS)'),
  'windows-1250': t('Central European (Windows)'),
  'iso-8859-2': t('Central European (ISO)'),
  'windows-1257': t('Baltic'),
  'windows-1251': t('Cyrillic'),
  'windows-1253': t('Greek'),
  'windows-1254': t('Turkish'),
  'windows-1255': t('Hebrew'),
  'windows-1256': t('Arabic'),
  'windows-1258': t('Vietnamese'),
  'windows-874': t('Thai'),
  shift_jis: t('Japanese'),
  gb18030: t('Simplified Chinese'),
  big5: t('Traditional Chinese'),
  cp949: t('Korean'),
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
      label={t('Alphabet (encoding)')}
      data={ENCODINGS}
      {...props}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
