import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate.js';
import type { Cart } from './use-cart.js';

export function TableField({ cart }: { cart: Cart }): ReactNode {
  return (
    <TextInput
      label={t('Table number')}
      size="md"
      maxLength={20}
      value={cart.basket.table ?? ''}
      onChange={(event) => cart.change({ table: event.target.value.trimStart() || undefined })}
    />
  );
}
