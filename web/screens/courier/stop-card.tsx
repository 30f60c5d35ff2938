import { Button, Group, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Stop } from '../../../schemas/delivery.js';
import { call, randomId } from '../../shared/api/client.js';
import type { BodyOf } from '../../shared/api/contract.js';
import { routeLink } from '../../shared/format/map.js';
import { money } from '../../shared/format/money.js';
import { phoneLink } from '../../shared/format/phone.js';
import { timeIn } from '../../shared/format/time.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { PROBLEM_WORDS } from '../../shared/staff/words.js';
import { t } from '../../shared/words/translate.js';

type Signal = Omit<BodyOf<'POST', `/deliveries/${string}/signals`>, 'id'>;

interface Props {
  token: string;
  stop: Stop;
  /** Hears of a tap that ends the stop, before it is sent. */
  onEnding: () => void;
  onChanged: () => Promise<unknown>;
}

export function StopCard({ token, stop, onEnding, onChanged }: Props): ReactNode {
  const { orderId, number, from, status, guest, cashDue, isReady } = stop;
  const [code, setCode] = useState('');
  const [isReporting, setReporting] = useState(false);
  // Each action leaves the delivery the same however often it comes, so a repeat needs no old id.
  const tap = useMutation({
    mutationFn: (signal: Signal) =>
      call('POST', `/deliveries/${orderId}/signals`, {
        token,
        body: { id: randomId(), ...signal },
        isSentOnce: true,
      }),
    onMutate: ({ action }) => ['deliver', 'report', 'release'].includes(action) && onEnding(),
    onSettled: () => onChanged().then(() => setReporting(false)),
  });
  const cash = money(cashDue, stop.currency);
  const next =
    status === 'waiting'
      ? { label: t('Take it'), signal: { action: 'claim' as const }, isPossible: true }
      : status === 'assigned'
        ? {
            label: isReady ? t('Picked up') : t('Still cooking'),
            signal: { action: 'pick_up' as const },
            isPossible: isReady,
          }
        : {
            label: cashDue > 0 ? t('Delivered, took {amount}', { amount: cash }) : t('Delivered'),
            signal: { action: 'deliver' as const, code, cash: cashDue },
            isPossible: code.length === 4,
          };

  return (
    <article className="stop" aria-label={t('Order {number}', { number })} data-status={status}>
      <h2>
        #{number} · {status === 'on_the_way' ? guest?.name : from.name}
      </h2>
      {status !== 'on_the_way' && (
        <p>
          <b>
            {isReady
              ? t('Ready now')
              : t('Ready at {time}', { time: timeIn(from.timeZone, stop.promisedAt) })}
          </b>{' '}
          · {stop.zone}, {t('{minutes} min', { minutes: stop.travelMinutes })}
        </p>
      )}
      {guest?.address && (
        <p className="address">
          {guest.address.text} {guest.address.postcode}
        </p>
      )}
      {guest?.note && <p>“{guest.note}”</p>}
      <p>
        {t('{count, plural, one {{count} dish} other {{count} dishes}}', { count: stop.items })} ·{' '}
        {cashDue > 0 ? (
          <span className="tag warning">{t('Take {amount} in cash', { amount: cash })}</span>
        ) : (
          t('Paid')
        )}
      </p>
      {guest && (
        <Group grow gap="xs">
          {guest.address && (
            <Button
              component="a"
              href={routeLink(guest.address)}
              target="_blank"
              rel="noreferrer"
              size="md"
              px="xs"
              variant="default"
            >
              {t('Map')}
            </Button>
          )}
          {guest.phone && (
            <Button component="a" href={phoneLink(guest.phone)} size="md" px="xs" variant="default">
              {t('verb|Call')}
            </Button>
          )}
          <Button size="md" px="xs" variant="default" onClick={() => setReporting(true)}>
            {t('Problem')}
          </Button>
        </Group>
      )}
      {guest && from.phone && (
        <Button component="a" href={phoneLink(from.phone)} size="md" variant="default">
          {t('Ring the restaurant')}
        </Button>
      )}
      {status === 'on_the_way' && (
        <TextInput
          label={t('The guest’s code')}
          size="xl"
          inputMode="numeric"
          autoComplete="off"
          maxLength={4}
          value={code}
          onChange={({ target }) => setCode(target.value.replace(/\D/g, ''))}
        />
      )}
      <Failure error={tap.error} />
      <Button
        size="xl"
        px="xs"
        disabled={!next.isPossible}
        loading={tap.isPending}
        onClick={() => tap.mutate(next.signal)}
      >
        {next.label}
      </Button>
      {isReporting && (
        <Sheet
          title={t('A problem with #{number}', { number })}
          onClose={() => setReporting(false)}
        >
          {status === 'assigned' ? (
            <Button
              size="lg"
              variant="default"
              mb="md"
              onClick={() => tap.mutate({ action: 'release' })}
            >
              {t('Give it to another courier')}
            </Button>
          ) : (
            <>
              {Object.entries(PROBLEM_WORDS).map(([problem, label]) => (
                <Button
                  key={problem}
                  size="lg"
                  variant="default"
                  onClick={() =>
                    tap.mutate({ action: 'report', problem: problem as Signal['problem'] })
                  }
                >
                  {label}
                </Button>
              ))}
              <p className="description">
                {t(
                  'This ends the delivery, and the restaurant calls the guest. Bring the food back.',
                )}
              </p>
            </>
          )}
        </Sheet>
      )}
    </article>
  );
}
