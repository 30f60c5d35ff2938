import { Button } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { createContext, use, useEffect, useRef, type ReactNode } from 'react';
import type { Refusal } from '../../../../domain/refusal.js';
import { ApiError } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { useChange } from './data.js';
import { Problem } from './page.js';

type AnyForm = UseFormReturnType<Record<string, unknown>>;
const FormContext = createContext<AnyForm | null>(null);

interface Props<Values> {
  /** May leave out fields that start empty. */
  initial: Values | Partial<NoInfer<Values>>;
  /** With `show` it can put what was stored in place of what was typed. */
  submit: (values: Values, show: (stored: Values) => void) => Promise<unknown>;
  label?: string;
  /** Further buttons, or words, beside the one that submits. */
  beside?: ReactNode;
  children: ReactNode | ((values: Values) => ReactNode);
}

/** Its values have the shape that the API takes, so that a refusal finds its field. */
export function Form<Values extends object>(props: Props<Values>): ReactNode {
  const { initial, submit, label = t('Save'), beside, children } = props;
  const form: AnyForm = useForm({ initialValues: initial as Record<string, unknown> });
  const values = form.values as Values;
  const { mutate, isPending, isSuccess, error } = useChange(async () => {
    form.clearErrors();
    try {
      await submit(values, (stored) => form.setValues(stored));
      form.resetDirty();
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.isFinal)) throw failure;
      const refusal = { ...failure.refusal, detail: withoutPath(failure.refusal) };
      if (refusal.field) form.setFieldError(refusal.field, refusal.detail);
      throw new ApiError(failure.status, refusal);
    }
  });
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    // In a long form, the field at fault is far from the button.
    const field = error && element.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (field) reveal(field);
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
        const objection = event.currentTarget.querySelector<HTMLElement>('[data-objection]');
        if (objection) reveal(objection);
        else if (!isPending) mutate();
      }}
    >
      <FormContext value={form}>
        {typeof children === 'function' ? children(values) : children}
      </FormContext>
      <div className="form-foot">
        <Problem error={error} />
        <div className="actions">
          <Button type="submit" loading={isPending}>
            {label}
          </Button>
          {beside}
          <span role="status" className="good">
            {isSuccess && !isDirty && label === t('Save') && t('Saved')}
          </span>
        </div>
      </div>
    </form>
  );
}

/** Says why the form around it cannot be saved as it stands, and keeps it from being sent. */
export function Objection({ children }: { children: ReactNode }): ReactNode {
  return (
    children && (
      <p role="alert" className="problem" tabIndex={-1} data-objection>
        {children}
      </p>
    )
  );
}

function reveal(element: HTMLElement): void {
  for (const part of document.querySelectorAll('details'))
    if (part.contains(element)) part.open = true;
  element.focus();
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
  // Not translated: for programmers.
  if (!form) throw new Error('A field belongs inside a Form.');
  return {
    value: form.getInputProps(name).value as Value,
    set(value) {
      // The form ignores a field whose group is missing, as an optional setting is at first.
      const group = name.slice(0, Math.max(0, name.lastIndexOf('.')));
      if (group && form.getInputProps(group).value === undefined) form.setFieldValue(group, {});
      form.setFieldValue(name, value);
    },
    error: form.errors[name],
  };
}
