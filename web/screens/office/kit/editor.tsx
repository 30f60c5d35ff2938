import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useId, useState, type ReactNode } from 'react';
import { merge } from '../../../../domain/merge.js';
import { ApiError, callUnchecked, exchange } from '../../../shared/api/client.js';
import type { PutPath } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import type { WithQuery } from './data.js';
import { Form } from './form.js';
import { useSession } from './office.js';
import { Loaded } from './page.js';

interface Props<Values, Answer> {
  /** Of something that has a `GET` and a `PUT`. */
  path: WithQuery<PutPath>;
  /** Leaves out what the `GET` gives and the `PUT` does not take. */
  toBody?: (values: Values) => object;
  onSaved?: (answer: Answer) => void;
  beside?: ReactNode;
  children: ReactNode | ((values: Values) => ReactNode);
}

/** Edits what is there, and never overwrites someone else's change unasked. */
export function Editor<Values extends object, Answer = Values>(
  props: Props<Values, Answer>,
): ReactNode {
  const { resolve, token } = useSession();
  const url = resolve(props.path);
  const reading = useQuery({
    // No two forms share a reading, since the first may have saved over it.
    queryKey: ['edited', url, token, useId()],
    queryFn: () => exchange<Values>('GET', url, { token }),
    meta: { isEdited: true },
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <Loaded reading={reading}>
      {({ answer, headers }) => (
        <Editing
          key={`${url} ${reading.dataUpdatedAt}`}
          {...props}
          initial={answer}
          opened={headers.get('Revision') ?? undefined}
          reload={reading.refetch}
        />
      )}
    </Loaded>
  );
}

function Editing<Values extends object, Answer>(
  props: Props<Values, Answer> & { initial: Values; opened?: string; reload: () => unknown },
): ReactNode {
  const {
    path,
    toBody = (values: Values): object => values,
    onSaved,
    initial,
    opened,
    reload,
  } = props;
  const { resolve, token } = useSession();
  // What the form showed when it was last in step with the server, and what the server has now.
  const [known, setKnown] = useState({ base: initial, stored: initial, revision: opened });
  const [isOvertaken, setOvertaken] = useState(false);

  /** Only what was changed in this form is changed: a colleague's other fields stay theirs. */
  async function submit(values: Values, show: (stored: Values) => void): Promise<void> {
    const merged = merge(known.base, values, known.stored);
    try {
      const { answer, headers } = await exchange<Answer>('PUT', resolve(path), {
        token,
        body: toBody(merged),
        ifRevision: known.revision,
      });
      setOvertaken(false);
      setKnown({ base: merged, stored: merged, revision: headers.get('Revision') ?? 'none' });
      if (merged !== values) show(merged);
      onSaved?.(answer);
    } catch (error) {
      if (error instanceof ApiError && error.refusal.code === 'changed_meanwhile') {
        const theirs = await exchange<Values>('GET', resolve(path), { token });
        setKnown({
          ...known,
          stored: theirs.answer,
          // Not translated: an HTTP header.
          revision: theirs.headers.get('Revision') ?? 'none',
        });
        setOvertaken(true);
      }
      throw error;
    }
  }

  return (
    <Form
      initial={initial}
      submit={submit}
      label={isOvertaken ? t('Replace theirs with mine') : t('Save')}
      beside={
        isOvertaken ? (
          <Button variant="default" onClick={() => reload()}>
            {t('Discard mine and show theirs')}
          </Button>
        ) : (
          props.beside
        )
      }
    >
      {props.children}
    </Form>
  );
}

/** Makes something new by a `PUT`, and never replaces what has that id. */
export function Creator<Values extends object, Answer = Values>(
  props: Omit<Props<Values, Answer>, 'path'> & {
    blank: Values;
    path: (values: Values) => WithQuery<PutPath>;
  },
): ReactNode {
  const {
    blank,
    path,
    toBody = (values: Values): object => values,
    onSaved,
    beside,
    children,
  } = props;
  const { resolve, token } = useSession();

  async function submit(values: Values): Promise<void> {
    try {
      const how = { token, body: toBody(values), ifRevision: 'none' };
      const answer = await callUnchecked<Answer>('PUT', resolve(path(values)), how);
      onSaved?.(answer);
    } catch (error) {
      const isTaken = error instanceof ApiError && error.refusal.code === 'changed_meanwhile';
      throw isTaken
        ? new Error(t('This exists already. Open it from the list to change it.'))
        : error;
    }
  }

  return (
    <Form initial={blank} submit={submit} beside={beside}>
      {children}
    </Form>
  );
}
