import { Button } from '@mantine/core';
import { useImperativeHandle, useState, type ReactNode, type Ref } from 'react';
import { words } from '../words/words.js';
import type { Fields, HostedSetup } from './back-end.js';
import { useMounted } from './use-mounted.js';

interface Props {
  setup: HostedSetup;
  /** Null until the fields can be typed in. */
  ref: Ref<Fields | null>;
}

/** The provider's own card fields, in its frame. */
export function HostedFields({ setup, ref }: Props): ReactNode {
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const { widget, error, retry } = useMounted(setup, holder, (backEnd, element) =>
    backEnd.mountFields(element),
  );
  useImperativeHandle<Fields | null, Fields | null>(ref, () => widget, [widget]);

  return (
    <div role="group" aria-label={words.paying.details} className="hosted-fields">
      <div ref={setHolder} hidden={error !== null} />
      {error && (
        <div role="alert" className="notice">
          {error.message}
          <Button variant="default" size="md" onClick={retry}>
            {words.tryAgain}
          </Button>
        </div>
      )}
      {!error && !widget && <p className="quiet">{words.loading}</p>}
    </div>
  );
}
