import { Button, Drawer } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import type { Reading } from './data.js';

interface Props {
  title: string;
  /** One sentence on what this is for. */
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, about, actions, children }: Props): ReactNode {
  useDocumentTitle(t('{title} · Hotpass office', { title }));
  return (
    <>
      <header className="heading">
        <div>
          <h1>{title}</h1>
          {about && <p className="quiet">{about}</p>}
        </div>
        <div className="actions">{actions}</div>
      </header>
      {children}
    </>
  );
}

export function Panel({ title, about, actions, children }: Props): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      <header className="heading">
        <div>
          <h2>{title}</h2>
          {about && <p className="quiet">{about}</p>}
        </div>
        <div className="actions">{actions}</div>
      </header>
      {children}
    </section>
  );
}

/** Open for as long as it is rendered. Neither a stray click nor Escape loses typing unasked. */
export function Sheet(props: Props & { onClose: () => void }): ReactNode {
  const close = (): void => {
    const isUnsaved = document.querySelector('[role="dialog"] form[data-unsaved="true"]') !== null;
    if (!isUnsaved || confirm(t('Close without saving?'))) props.onClose();
  };
  return (
    <Drawer
      opened
      position="right"
      size="xl"
      title={props.title}
      onClose={close}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('Close') }}
      classNames={{ body: 'stack', title: 'sheet-title' }}
    >
      {props.about && <p className="quiet">{props.about}</p>}
      {props.children}
    </Drawer>
  );
}

export function Figures({ figures }: { figures: [string, ReactNode][] }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Problem({ error }: { error: Error | null }): ReactNode {
  return (
    error && (
      <p role="alert" className="problem">
        {error.message}
      </p>
    )
  );
}

/** What was read stays on the screen if a later reading fails, under a warning. */
export function Loaded<Value>({
  reading: { data, error, refetch },
  children,
}: {
  reading: Reading<Value>;
  children: (value: Value) => ReactNode;
}): ReactNode {
  return (
    <>
      {error && (
        <div role="alert" className="problem">
          {data !== undefined && `${t('This may be out of date.')} `}
          {error.message}{' '}
          <Button variant="default" size="compact-sm" onClick={() => void refetch()}>
            {t('Try again')}
          </Button>
        </div>
      )}
      {data === undefined ? !error && <p className="nothing">{t('Loading…')}</p> : children(data)}
    </>
  );
}
