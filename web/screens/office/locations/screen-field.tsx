import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { ChoiceField, named } from '../kit/fields.js';

/** The paired till or kiosk that a reader or a printer stands at. */
export function ScreenField({ description }: { description: string }): ReactNode {
  const tablets = useAll('devices').data?.filter(({ role }) => role !== 'kitchen');
  return (
    <ChoiceField
      name="screen"
      label={t('Stands at')}
      description={description}
      optional="null"
      options={named(tablets)}
    />
  );
}
