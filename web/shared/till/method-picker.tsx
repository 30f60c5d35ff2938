import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  method: string;
  /** One value account cannot pay for another. */
  isForLoad?: boolean;
  onChange: (method: string) => void;
}

export function MethodPicker({
  till: { readers, location },
  method,
  isForLoad,
  onChange,
}: Props): ReactNode {
  const hasReader = readers.length > 0;
  const methods = [
    { value: 'cash', label: t('Cash') },
    ...(hasReader ? [{ value: 'reader', label: t('Reader') }] : []),
    { value: 'card', label: hasReader ? t('Key in') : t('Card') },
    ...(location.valueAccounts?.areTaken && !isForLoad
      ? [{ value: 'value_account', label: t('Badge') }]
      : []),
    ...(location.tenders?.length ? [{ value: 'external', label: t('Other') }] : []),
  ];
  return (
    <SegmentedControl
      size="md"
      aria-label={t('Paid by')}
      data={methods}
      value={method}
      onChange={onChange}
    />
  );
}
