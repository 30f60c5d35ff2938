import { Button, Checkbox, CloseButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { WEEKDAYS } from '../../../../domain/locations/hours.js';
import { randomId } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { ChoicesField, optionsOf, TextField } from './fields.js';
import { Objection, useField } from './form.js';

export const WEEKDAY_OPTIONS = optionsOf({
  mon: t('Mon'),
  tue: t('Tue'),
  wed: t('Wed'),
  thu: t('Thu'),
  fri: t('Fri'),
  sat: t('Sat'),
  sun: t('Sun'),
});

/** For something new whose id nobody needs to read. */
export function freshId(): string {
  return randomId().slice(0, 10);
}

/** Fields side by side, as far as they fit. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div className="row">{children}</div>;
}

interface ListProps<Item> {
  name: string;
  /** What one is called in the page's language, such as "size". */
  noun: string;
  label?: string;
  blank: () => Item;
  /** Gets the item's path, such as `variants.0`. */
  children: (at: string, item: Item) => ReactNode;
}

export function ListField<Item>({
  name,
  noun,
  label,
  blank,
  children,
}: ListProps<Item>): ReactNode {
  const { value, set, error } = useField<Item[] | null | undefined>(name);
  const items = value ?? [];
  return (
    <div className="stack close">
      {label && <h3>{label}</h3>}
      {items.map((item, index) => (
        <div key={index} role="group" aria-label={`${noun} ${index + 1}`} className="list-item">
          <div className="stack close">{children(`${name}.${index}`, item)}</div>
          <CloseButton
            aria-label={t('Remove {thing} {number}', { thing: noun, number: index + 1 })}
            onClick={() => set(items.toSpliced(index, 1))}
          />
        </div>
      ))}
      {error && <p className="problem">{error}</p>}
      <Button variant="default" size="xs" onClick={() => set([...items, blank()])}>
        {t('Add {thing}', { thing: noun })}
      </Button>
    </div>
  );
}

/** A part that is there or not. */
export function OptionalPart(props: {
  name: string;
  label: string;
  description?: string;
  blank: unknown;
  off?: 'null' | 'absent';
  children: ReactNode;
}): ReactNode {
  const { name, blank, off = 'null', children, ...shown } = props;
  const { value, set } = useField<unknown>(name);
  const isOn = value !== null && value !== undefined;
  return (
    <div className="stack close">
      <Checkbox
        {...shown}
        checked={isOn}
        onChange={() => set(isOn ? (off === 'null' ? null : undefined) : blank)}
      />
      {isOn && children}
    </div>
  );
}

/** Null where there is no limit. */
export function HoursField({ name, label }: { name: string; label: string }): ReactNode {
  const blank = { days: [...WEEKDAYS], from: '11:00', to: '22:00' };
  const isEmpty = useField<unknown[] | null>(name).value?.length === 0;
  return (
    <OptionalPart name={name} label={label} blank={[blank]}>
      <ListField name={name} noun={t('hours')} blank={() => blank}>
        {(at) => (
          <>
            <ChoicesField name={`${at}.days`} label={t('Days')} options={WEEKDAY_OPTIONS} />
            <TimesRow at={at} />
          </>
        )}
      </ListField>
      <Objection>
        {isEmpty && t('With no hours it would be never. Add some, or untick the box.')}
      </Objection>
    </OptionalPart>
  );
}

export function TimesRow({ at }: { at: string }): ReactNode {
  return (
    <Row>
      <TextField name={`${at}.from`} label={t('From')} type="time" />
      <TextField name={`${at}.to`} label={t('To')} type="time" />
    </Row>
  );
}
