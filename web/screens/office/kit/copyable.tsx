import { Button, CopyButton, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';

export function Copyable({
  label,
  value,
  about,
}: {
  label: string;
  value: string;
  about: string;
}): ReactNode {
  return (
    <>
      <Textarea
        label={label}
        description={about}
        readOnly
        rows={Math.min(16, value.split('\n').length + 3)}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      {isSecureContext && (
        <CopyButton value={value}>
          {({ copy, copied }) => <Button onClick={copy}>{copied ? t('Copied') : t('Copy')}</Button>}
        </CopyButton>
      )}
    </>
  );
}
