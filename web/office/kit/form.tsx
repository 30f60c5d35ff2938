import { Button } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { createContext, use, useEffect, useRef, type ReactNode } from 'react';
import type { Refusal } from '../../../domain/refusal.js';
import { ApiError, randomId } from '../../api/client.js';
import { useChange } from './data.js';
import { Problem } from './page.js';

type AnyForm = UseFormReturnType<Record<string, unknown>>;
const FormContext = createContext<AnyForm | null>(null);

interface Props<Values> {
  initial: Values;
  /** `key` stays the same until the API has answered, so that a retry is safe. */
  submit: (values: Values, key: string) => Promise<unknown>;
  label?: string;
  /** Further buttons, or words, beside the one that submits. */
  beside?: ReactNode;
  children: ReactNode | ((values: Values) => ReactNode);
}

/** Its values have the shape that the API takes, so that a refusal finds its field. */
export function Form<Values extends object>(props: Props<Values>): ReactNode {
  const { initial, submit, label = 'Save', beside, children } = props;
  const form: AnyForm = useForm({ initialValues: initial as Record<string, unknown> });
  const values = form.values as Values;
  const key = useRef(randomId());
  const { mutate, isPending, isSuccess, error } = useChange(async () => {
    form.clearErrors();
    try {
      await submit(values, key.current);
      key.current = randomId();
      form.resetDirty();
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.isFinal)) throw failure;
      key.current = randomId();
      const refusal = { ...failure.refusal, detail: withoutPath(failure.refusal) };
      if (refusal.field) form.setFieldError(refusal.field, refusal.detail);
      throw new ApiError(failure.status, refusal);
    }
  });
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    // In a long form, the field at fault is far from the button.
    const field = error && element.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (!field) return;
    for (const part of element.current?.querySelectorAll('details') ?? [])
      if (part.contains(field)) part.open = true;
    field.focus();
  }, [error]);
  const isDirty = form.isDirty();
  useEffect(() => {
    if (!isDirty) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isDirty]);

  return (
    <form
      ref={element}
      data-unsaved={isDirty && !isPending}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles events out of a dialog to the form that opened it.
        event.stopPropagation();
        if (!isPending) mutate();
      }}
    >
      <FormContext value={form}>
        {typeof children === 'function' ? children(values) : children}
      </FormContext>
      <div className="form-foot">
        <Problem error={error} />
        {error instanceof ApiError && !error.isFinal && (
          <p className="quiet">
            It may have gone through. Send it again from this form, where it cannot count twice.
          </p>
        )}
        <div className="actions">
          <Button type="submit" loading={isPending}>
            {label}
          </Button>
          {beside}
          <span role="status" className="good">
            {isSuccess && !isDirty && label === 'Save' && 'Saved'}
          </span>
        </div>
      </div>
    </form>
  );
}

/** The API begins with a path such as `variants.0.prepSeconds`, which no owner should have to read. */
function withoutPath({ field, detail }: Refusal): string {
  if (!field || !detail.startsWith(`${field} `)) return detail;
  const last = field.split('.').findLast((part) => !/^\d+$/.test(part)) ?? field;
  const words = last.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1) + detail.slice(field.length);
}

/** One value of the form around it, by a path such as `variants.0.price`. */
export function useField<Value>(name: string): {
  value: Value;
  set: (value: Value) => void;
  error: ReactNode;
} {
  const form = use(FormContext);
  if (!form) throw new Error('A field belongs inside a Form.');
  return {
    value: form.getInputProps(name).value as Value,
    set: (value) => form.setFieldValue(name, value),
    error: form.errors[name],
  };
}
