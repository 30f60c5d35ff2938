import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Dish, EntryKind, Menu, MenuEntries } from '../../../../domain/menu/menu.js';
import { uniqueSlug } from '../../../../domain/menu/slug.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useRead, type WithQuery } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { freshId } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Sheet } from '../kit/page.js';
import { TargetSwitch } from './drafts/target-switch.js';
import { FOLDERS, useMenu, useTarget, type Target } from './use-menu.js';
import { BackToMaster, LocalFields } from './master/local-fields.js';

const NEW: Record<EntryKind, string> = {
  dish: t('New dish'),
  category: t('New category'),
  group: t('New option group'),
  priceRule: t('New price rule'),
};

const IN_DRAFT_TOO: Record<EntryKind, string> = {
  dish: t('The draft changes this dish too.'),
  category: t('The draft changes this category too.'),
  group: t('The draft changes this option group too.'),
  priceRule: t('The draft changes this price rule too.'),
};

export interface Listing {
  menu: Menu;
  target: Target;
  open: (entry: { id: string; name: string }) => void;
}

interface Props<Kind extends EntryKind> {
  kind: Kind;
  title: string;
  about: string;
  /** What the API fills in is left out, and so is what the owner must type. */
  blank: () => Partial<MenuEntries[Kind]>;
  toBody?: (values: MenuEntries[Kind]) => object;
  /** What a deletion leaves behind. */
  afterDeletion: string;
  List: (props: Listing) => ReactNode;
  Fields: (props: { menu: Menu; values: MenuEntries[Kind] }) => ReactNode;
}

/** A list of one kind of entry, on the live menu or the draft, with a sheet to edit each. */
export function EntriesPage<Kind extends EntryKind>(props: Props<Kind>): ReactNode {
  const { kind, title, about, blank, toBody, afterDeletion, List, Fields } = props;
  const { call, place, isMaster } = useOffice();
  const target = useTarget();
  const reading = useMenu(target.isDraft);
  const drafted = useRead('menu/draft').data?.changes;
  // A new entry has no name yet, and its id is the random end of the one that it will get.
  const [opened, open] = useState<{ id: string; name: string | null } | null>(null);
  const close = (): void => open(null);
  const folder: (typeof FOLDERS)[EntryKind] = FOLDERS[kind];
  const pathOf = (id: string): WithQuery<`${typeof folder}/${string}`> =>
    target.at(`${folder}/${id}`);

  function sheetOf(menu: Menu, id: string, name: string | null): ReactNode {
    const entry: MenuEntries[EntryKind] | undefined = menu.entries[kind].get(id);
    if (entry?.fromMaster && place.followsMasterMenu)
      return (
        <Sheet
          title={entry.name}
          about={target.isDraft && t('You are working on the draft.')}
          onClose={close}
        >
          {'recipe' in entry ? (
            <Editor<Dish>
              path={pathOf(id)}
              toBody={toBody as ((values: Dish) => object) | undefined}
              onSaved={close}
              beside={!target.isDraft && <BackToMaster dish={entry} onDone={close} />}
            >
              {(dish) => <LocalFields dish={dish} />}
            </Editor>
          ) : (
            <p className="note">
              {t('{name} comes from the master menu, and is changed there.', { name: entry.name })}
            </p>
          )}
        </Sheet>
      );
    const form = {
      toBody,
      onSaved: close,
      children: (values: MenuEntries[Kind]) => <Fields menu={menu} values={values} />,
    };
    return (
      <Sheet
        title={name ?? NEW[kind]}
        about={target.isDraft && t('You are working on the draft.')}
        onClose={close}
      >
        {!target.isDraft && drafted?.some((each) => each.kind === kind && each.id === id) && (
          <p className="note">
            {IN_DRAFT_TOO[kind]}{' '}
            {t('Where both change the same field, publishing it will replace what you save here.')}
          </p>
        )}
        {name === null ? (
          <Creator
            {...form}
            blank={blank() as MenuEntries[Kind]}
            path={(values) => pathOf(`${uniqueSlug(values.name, new Set())}-${id}`)}
          />
        ) : (
          <Editor
            {...form}
            path={pathOf(id)}
            beside={
              <Action
                ask={`${t('Delete {name}?', { name })} ${isMaster ? t('It leaves every location that follows the master menu.') : ''} ${afterDeletion}`}
                run={() => call('DELETE', pathOf(id))}
                onDone={close}
              >
                {t('Delete')}
              </Action>
            }
          />
        )}
      </Sheet>
    );
  }

  return (
    <Page
      title={title}
      about={about}
      actions={
        <Button onClick={() => open({ id: freshId().slice(0, 6), name: null })}>{NEW[kind]}</Button>
      }
    >
      <TargetSwitch {...target} />
      <Loaded reading={reading}>
        {(menu) => (
          <>
            <List menu={menu} target={target} open={open} />
            {opened && sheetOf(menu, opened.id, opened.name)}
          </>
        )}
      </Loaded>
    </Page>
  );
}
