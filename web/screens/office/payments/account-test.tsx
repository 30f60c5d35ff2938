import { useQuery } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { Objection } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Loaded } from '../kit/page.js';

/** Tries an account's keys each time it is shown. Inside a form, keys that do not work keep it from being saved. */
export function AccountTest({ id }: { id: string }): ReactNode {
  const { call, organisationPath } = useOffice();
  const path = `${organisationPath}/payment-accounts/${id}/test` as const;
  const test = useQuery({
    queryKey: ['test', path, useId()],
    queryFn: () => call('POST', path, { isSentOnce: true }),
    meta: { isEdited: true },
    gcTime: 0,
  });
  return (
    <Loaded reading={test}>
      {({ problems, warnings }) =>
        problems.length > 0 ? (
          <Objection>{problems.join(' ')}</Objection>
        ) : (
          <p role="status" className={warnings.length > 0 ? 'note' : 'good'}>
            {[t('The provider accepts this account’s keys.'), ...warnings].join(' ')}
          </p>
        )
      }
    </Loaded>
  );
}
