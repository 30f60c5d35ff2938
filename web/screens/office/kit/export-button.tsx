import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { useSession } from './office.js';
import { Problem } from './page.js';

/** Unlike an `Action`, it changes nothing, so nothing is read again after it. */
export function ExportButton(props: { path: string; what: string; label?: string }): ReactNode {
  const { path, what, label } = props;
  const { download } = useSession();
  const { mutate, isPending, error } = useMutation({ mutationFn: () => download(path) });
  return (
    <>
      <Button
        variant="default"
        size={label ? 'sm' : 'xs'}
        aria-label={label ? undefined : t('{title} as CSV', { title: what })}
        loading={isPending}
        onClick={() => mutate()}
      >
        {label ?? t('CSV')}
      </Button>
      <Problem error={error} />
    </>
  );
}
