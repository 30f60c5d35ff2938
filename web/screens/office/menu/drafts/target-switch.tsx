import { Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { t } from '../../../../shared/words/translate.js';
import { useRead } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import type { Target } from '../use-menu.js';
import '../menu.css';

export function TargetSwitch({ isDraft, setDraft }: Target): ReactNode {
  const { link } = useOffice();
  const count = useRead('menu/draft').data?.changes.length ?? 0;
  return (
    <div className="menu-target" data-draft={isDraft}>
      <Switch
        label={t('Work on the draft')}
        checked={isDraft}
        onChange={({ target }) => setDraft(target.checked)}
      />
      <span className="quiet">
        {isDraft
          ? t('Guests see no change until you publish.')
          : t('This is the live menu: guests see each change at once.')}
      </span>
      {count > 0 && (
        <Link to={link('menu-draft')}>
          {t('{count, plural, one {# change} other {# changes}} in the draft', { count })}
        </Link>
      )}
    </div>
  );
}
