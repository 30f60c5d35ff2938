import { Button } from '@mantine/core';
import { useImperativeHandle, useState, type ReactNode, type Ref } from 'react';
import { t } from '../words/translate.js';
import { CardError, type Fields, type HostedSetup } from './back-end.js';
import { useMounted } from './use-mounted.js';

interface Props {
  setup: HostedSetup;
  ref: Ref<Pick<Fields, 'tokenize'>>;
}

/** The provider's own card fields, in its frame. */
export function HostedFields({ setup, ref }: Props): ReactNode {
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const { widget, error, retry } = useMounted(setup, holder, (backEnd, element) =>
    backEnd.mountFields(element),
  );
  useImperativeHandle(ref, () => ({
    async tokenize(purpose) {
      try {
        if (!widget) throw new CardError(t('Check the card’s details.'));
        return await widget.tokenize(purpose);
      } catch (failure) {
        // The pay button is always in view, but the card fields with the error may be off screen.
        holder?.parentElement?.scrollIntoView({ block: 'center' });
        throw failure;
      }
    },
  }));

  return (
    <fieldset className="chips hosted-fields">
      <legend>{t('Card details')}</legend>
      <div ref={setHolder} hidden={error !== null} />
      {error && (
        <div role="alert" className="notice">
          {error.message}
          <Button variant="default" size="md" onClick={retry}>
            {t('Try again')}
          </Button>
        </div>
      )}
      {!error && !widget && <p className="quiet">{t('Loading…')}</p>}
    </fieldset>
  );
}
