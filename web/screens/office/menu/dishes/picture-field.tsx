import { Button, FileButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, type ReactNode } from 'react';
import { LIMITS } from '../../../../../domain/limits.js';
import { imageUrls } from '../../../../../domain/menu/images.js';
import { t } from '../../../../shared/words/translate.js';
import { useField } from '../../kit/form.js';
import { useOffice } from '../../kit/office.js';
import { Problem } from '../../kit/page.js';

export function PictureField({ name }: { name: string }): ReactNode {
  const { call } = useOffice();
  const { value: id, set } = useField<string | null>(name);
  const reset = useRef<() => void>(null);
  const { mutate, isPending, error } = useMutation({
    async mutationFn(file: File) {
      if (file.size > LIMITS.fileBytes) throw new Error(t('A picture has at most 20 MB.'));
      set((await call('POST', 'images', { body: file })).id);
    },
    onSettled: () => reset.current?.(),
  });
  return (
    <div className="stack close">
      <div className="actions">
        {id && (
          <img
            className="menu-picture"
            src={imageUrls('/v1/images', id).small}
            alt={t('The dish')}
          />
        )}
        <FileButton
          accept="image/jpeg,image/png,image/webp,image/gif,image/avif"
          resetRef={reset}
          onChange={(file) => file && mutate(file)}
        >
          {(choose) => (
            <Button {...choose} variant="default" size="xs" loading={isPending}>
              {id ? t('Replace picture') : t('Add picture')}
            </Button>
          )}
        </FileButton>
        {id && (
          <Button variant="default" size="xs" onClick={() => set(null)}>
            {t('Remove picture')}
          </Button>
        )}
        {/* Keeps the form from being saved without the picture that is on its way. */}
        {isPending && (
          <input
            className="unseen"
            aria-label={t('Upload')}
            tabIndex={-1}
            ref={(input) => input?.setCustomValidity(t('Wait until the picture has arrived.'))}
          />
        )}
      </div>
      <Problem error={error} />
    </div>
  );
}
