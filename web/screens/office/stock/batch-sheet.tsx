import type { ReactNode } from 'react';
import type { IngredientDetails } from '../../../../domain/stock/ingredient.js';
import { t } from '../../../shared/words/translate.js';
import { NumberField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { BulkField } from './fields.js';

interface Props {
  item: Pick<IngredientDetails, 'id' | 'name' | 'unit'>;
  batches?: number;
  onClose: () => void;
}

export function BatchSheet({ item, batches = 1, onClose }: Props): ReactNode {
  const { call } = useOffice();
  return (
    <Sheet
      title={t('Record batch: {name}', { name: item.name })}
      about={t('Its ingredients leave the stock, and what was made comes in.')}
      onClose={onClose}
    >
      <Form
        initial={{ batches }}
        label={t('Record')}
        submit={(body) => call('POST', `ingredients/${item.id}/batches`, { body }).then(onClose)}
      >
        <NumberField name="batches" label={t('Batches')} decimals={3} />
        <BulkField
          name="yield"
          label={t('Came out in all')}
          description={t('Only if that is not what the recipe says.')}
          unit={item.unit}
          optional="absent"
        />
      </Form>
    </Sheet>
  );
}
