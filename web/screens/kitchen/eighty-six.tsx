import {
  Button,
  Checkbox,
  Group,
  Modal,
  SegmentedControl,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { OfferedGroup, OfferedOption } from '../../../domain/menu/offer.js';
import { plain } from '../../../domain/menu/slug.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { NumberInput, numberOf } from '../../shared/format/number-input.js';
import { timeIn } from '../../shared/format/time.js';
import { t } from '../../shared/words/translate.js';

const SHOWN_AT_A_TIME = 100;
const DURATIONS = [
  { value: 'hour', label: t('For an hour') },
  { value: 'day', label: t('For today') },
  { value: 'lifted', label: t('Until lifted') },
];

interface Props {
  api: StaffApi;
  timeZone: string;
}

export function EightySixButton(props: Props): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button size="md" px="sm" variant="default" onClick={open}>
        {t('86')}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={t('86 a dish or an option')}
        size="lg"
        closeButtonProps={{ 'aria-label': t('Close') }}
      >
        <EightySixList {...props} />
      </Modal>
    </>
  );
}

function EightySixList({ api, timeZone }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [most, setMost] = useState(SHOWN_AT_A_TIME);
  const [reason, setReason] = useState('');
  const [until, setUntil] = useState('hour');
  const [keepOrders, setKeepOrders] = useState(false);
  const { data, error, refetch } = useQuery({
    queryKey: ['86'],
    queryFn: () => Promise.all([api.menu(), api.eightySixes()]),
  });
  const change = useMutation({
    mutationFn: (work: () => Promise<unknown>) => work(),
    onSuccess: () => refetch(),
  });
  if (!data) return <Text c="dimmed">{error?.message ?? t('Loading the menu…')}</Text>;

  const [{ items }, off] = data;
  const options = new Map(
    items
      .flatMap((item) => item.modifierGroups.flatMap(optionsIn))
      .map((option) => [option.id, option]),
  );
  const rows = [
    ...items.map(({ id, name, portionsLeft }) => ({
      kind: 'item' as const,
      id,
      name,
      left: portionsLeft,
    })),
    ...[...options.values()].map(({ id, name }) => ({
      kind: 'option' as const,
      id,
      name: t('{name} (option)', { name }),
      left: null,
    })),
  ]
    .map((row) => ({
      ...row,
      off: off.items.find(({ kind, id }) => kind === row.kind && id === row.id),
    }))
    .filter(({ name }) => plain(name).includes(plain(search)));
  const shown = [
    ...rows.filter((row) => row.off),
    ...rows.filter((row) => !row.off).slice(0, most),
  ];

  return (
    <Stack>
      <Group grow>
        <TextInput
          size="md"
          label={t('Find')}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <TextInput
          size="md"
          label={t('Reason')}
          maxLength={200}
          value={reason}
          onChange={(event) => setReason(event.target.value)}
        />
      </Group>
      <SegmentedControl size="md" fullWidth data={DURATIONS} value={until} onChange={setUntil} />
      <Checkbox
        size="md"
        label={t('We can still make the tickets that have it')}
        description={t('Otherwise their guests are asked to swap, drop or cancel.')}
        checked={keepOrders}
        onChange={(event) => setKeepOrders(event.target.checked)}
      />
      {change.error && <Text role="alert">{change.error.message}</Text>}
      {shown.length === 0 && <Text c="dimmed">{t('Nothing on the menu has that name.')}</Text>}
      {shown.map(({ kind, id, name, left, off }) => (
        <Group key={`${kind} ${id}`} justify="space-between" wrap="nowrap">
          <Text size="lg" flex={1}>
            {name}{' '}
            {off && (
              <span className="tag warning">
                {off.until
                  ? t('Off until {time}', { time: timeIn(timeZone, off.until) })
                  : t('dish|Off')}
              </span>
            )}
          </Text>
          {kind === 'item' && !off && (
            <PortionsLeft
              key={left}
              name={name}
              left={left}
              onChange={(count) => change.mutate(() => api.setPortions(id, count))}
            />
          )}
          <Button
            size="md"
            w={130}
            flex="none"
            variant={off ? 'filled' : 'default'}
            aria-label={t(off ? 'Bring back {name}' : '86 {name}', { name })}
            onClick={() =>
              change.mutate(() =>
                off
                  ? api.liftEightySix(kind, id)
                  : api.eightySix(kind, id, { until, reason, keepOrders }),
              )
            }
          >
            {off ? t('Bring back') : t('86')}
          </Button>
        </Group>
      ))}
      {shown.length < rows.length && (
        <Button size="md" variant="default" onClick={() => setMost(rows.length)}>
          {t('Show the other {count}', { count: rows.length - shown.length })}
        </Button>
      )}
    </Stack>
  );
}

interface PortionsProps {
  name: string;
  left: number | null;
  onChange: (left: number | null) => void;
}

/** Saved on leaving the field. Empty stops the counting. */
function PortionsLeft({ name, left, onChange }: PortionsProps): ReactNode {
  const [typed, setTyped] = useState(String(left ?? ''));
  const save = (): void => {
    const count = numberOf(typed, 0);
    if (count !== left && (count !== null || typed.trim() === '')) onChange(count);
  };
  return (
    <NumberInput
      size="md"
      w={110}
      flex="none"
      decimals={0}
      placeholder={t('Left today')}
      aria-label={t('Left today of {name}', { name })}
      value={typed}
      onChange={setTyped}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      onBlur={save}
    />
  );
}

function optionsIn({ options }: OfferedGroup): OfferedOption[] {
  return options.flatMap((option) => [option, ...option.modifierGroups.flatMap(optionsIn)]);
}
