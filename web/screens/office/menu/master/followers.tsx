import type { ReactNode } from 'react';
import type { FollowerView } from '../../../../../api/routes/menu/master-menu.js';
import { exchange } from '../../../../shared/api/client.js';
import { t } from '../../../../shared/words/translate.js';
import { Action } from '../../kit/action.js';
import { useAll } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import { Page } from '../../kit/page.js';
import { Table, Tag } from '../../kit/table.js';

const STATUSES: Record<FollowerView['status'], ReactNode> = {
  own_menu: <Tag>{t('Has its own menu')}</Tag>,
  waiting: <Tag tone="warning">{t('Being updated')}</Tag>,
  current: <Tag tone="good">{t('Up to date')}</Tag>,
  partial: <Tag tone="bad">{t('Updated, but for this')}</Tag>,
  held_back: <Tag tone="bad">{t('Not updated')}</Tag>,
};

export function Followers(): ReactNode {
  const { call, token, organisationPath } = useOffice();
  const followers = useAll(`${organisationPath}/menu/followers`, { everyMs: 3_000 });

  async function setFollowing(id: string, followsMasterMenu: boolean): Promise<void> {
    const { answer, headers } = await exchange<object>('GET', `/locations/${id}`, { token });
    const [body, ifRevision] = [
      { ...answer, followsMasterMenu },
      headers.get('Revision') ?? undefined,
    ];
    await exchange('PUT', `/locations/${id}`, { token, body, ifRevision });
  }

  return (
    <Page
      title={t('Who follows the master menu')}
      about={t(
        'A follower gets every change and deletion. It keeps its own prices, 86s, stations and local dishes.',
      )}
      actions={
        followers.data?.some(
          ({ problems, status }) => problems.length > 0 || status === 'waiting',
        ) && (
          <Action run={() => call('POST', `${organisationPath}/menu/followers/retry`)}>
            {t('Update them again')}
          </Action>
        )
      }
    >
      <Table
        rows={followers}
        empty={t('There are none.')}
        columns={[
          { title: t('Location'), cell: ({ name }) => name },
          {
            title: t('Status'),
            cell: ({ status, problems }) => (
              <>
                {STATUSES[status]}
                {problems.map((problem) => (
                  <p key={problem}>{problem}</p>
                ))}
              </>
            ),
          },
          {
            title: '',
            cell({ id, name, status }) {
              const isFollowing = status !== 'own_menu';
              return (
                <Action
                  size="xs"
                  ask={t(
                    isFollowing
                      ? '{name} keeps the dishes that it has, and gets no more changes.'
                      : '{name} gets the master menu’s dishes at once, beside its own. An ingredient that it lacks starts with no stock.',
                    { name },
                  )}
                  run={() => setFollowing(id, !isFollowing)}
                >
                  {t(isFollowing ? 'Stop following' : 'Follow')}
                </Action>
              );
            },
          },
        ]}
      />
    </Page>
  );
}
