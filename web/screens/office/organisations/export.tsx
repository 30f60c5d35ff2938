import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { ExportButton } from '../kit/export-button.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';

export function ExportEverything(): ReactNode {
  const { organisationPath } = useOffice();
  return (
    <Page
      title={t('Export everything')}
      about={t('Your data is yours, to keep or to take elsewhere.')}
    >
      <div className="panel narrow">
        <p>
          {t(
            'One zip file has the settings, menus, pictures, orders, guests, stock, books and staff of all your locations, as JSON for a program to read. Passwords and keys are left out.',
          )}
        </p>
        <p className="note">{t('It holds your guests’ names and addresses, so keep it safe.')}</p>
        <div className="actions">
          <ExportButton
            path={`${organisationPath}/export`}
            what=""
            label={t('Download everything')}
          />
        </div>
      </div>
    </Page>
  );
}
