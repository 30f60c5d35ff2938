import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { Loaded, Page } from '../kit/page.js';
import { EightySixes } from './eighty-sixes.js';
import { LastPortions } from './last-portions.js';
import { useMenu } from './use-menu.js';

export function RunningOut(): ReactNode {
  return (
    <Page
      title={t('86 and last portions')}
      about={t('What is off the live menu for now, or soon will be.')}
    >
      <Loaded reading={useMenu(false)}>
        {(menu) => (
          <>
            <EightySixes menu={menu} />
            <LastPortions menu={menu} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
