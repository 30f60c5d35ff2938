import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Problem } from '../kit/page.js';

/** Unlike an `Action`, it changes nothing, so nothing is read again after it. */
export function ExportButton({ path, what }: { path: string; what: string }): ReactNode {
  const { download } = useOffice();
  const { mutate, isPending, error } = useMutation({ mutationFn: () => download(path) });
  return (
    <>
      <Button
        variant="default"
        size="xs"
        aria-label={t('{title} as CSV', { title: what })}
        loading={isPending}
        onClick={() => mutate()}
      >
        {t('CSV')}
      </Button>
      <Problem error={error} />
    </>
  );
}
