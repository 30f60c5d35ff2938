import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { CheckLineView, CheckView } from '../../../domain/tables/view.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { money } from '../../shared/format/money.js';
import { CheckLines, titleOf } from '../../shared/tables/check-lines.js';
import { Failure } from '../../shared/theme/failure.js';
import { ReaderSheet } from '../../shared/till/reader-sheet.js';
import { ReceiptSheet } from '../../shared/till/receipt-sheet.js';
import { t } from '../../shared/words/translate.js';
import { MoreSheet } from './more-sheet.js';
import { PaySheet } from './pay-sheet.js';
import { RoundPage } from './round-page.js';
import type { Floor } from './use-floor.js';
import { WaiterApi } from './waiter-api.js';

interface Props {
  floor: Floor;
  check: CheckView;
  publicUrl: string;
  /** With null, the room. */
  onShow: (checkId: string | null) => void;
}

export function CheckPage({ floor, check, publicUrl, onShow }: Props): ReactNode {
  const { till, note } = floor;
  const { id, lines, due, currency, guests, heldCard } = check;
  const api = new WaiterApi(id, till.staff.token);
  const [view, setView] = useState<'check' | 'round' | 'pay' | 'more'>('check');
  const [paper, setPaper] = useState<{ payment?: string } | null>(null);
  const back = (): void => setView('check');
  const isOpen = check.status === 'open';
  const nextCourse = Math.min(...lines.flatMap(({ isHeld, course = 1 }) => (isHeld ? course : [])));
  const firing = useAttempt(() => api.fire(nextCourse), note);
  const billing = useAttempt(
    () => api.askForBill(),
    (changed) => {
      note(changed);
      setPaper({});
    },
  );
  const givingBack = useAttempt(
    () => api.pay({ method: 'cash', amount: due, drawer: till.cash.drawer }),
    note,
  );
  const closing = useAttempt(
    () => api.close(),
    (closed) => {
      note(closed);
      onShow(null);
    },
  );
  const waiter = floor.waiters.find((each) => each.id === check.waiter)?.name;
  const props = { floor, check, api };

  if (view === 'round' && isOpen) return <RoundPage {...props} onBack={back} />;
  return (
    <main className="check-page">
      <div className="page-head">
        <Button size="md" px="sm" variant="default" onClick={() => onShow(null)}>
          {t('Room')}
        </Button>
        <div>
          <h2>{titleOf(check)}</h2>
          <span className="quiet">
            {[
              guests &&
                t('{count, plural, one {{count} guest} other {{count} guests}}', { count: guests }),
              waiter,
            ]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </div>
        {isOpen && (
          <Button size="md" px="sm" variant="default" onClick={() => setView('more')}>
            {t('More')}
          </Button>
        )}
      </div>
      <div className="check-body" tabIndex={0} role="group" aria-label={titleOf(check)}>
        {!isOpen && <p className="notice">{t('This check is closed.')}</p>}
        {check.lost.map(({ name, quantity, reason }, index) => (
          <p key={index} className="notice">
            {t('{quantity} × {name} could not be made, and is off the check.', { name, quantity })}{' '}
            {reason}
          </p>
        ))}
        {heldCard && (
          <p className="quiet">
            {t('A card holds {amount} for this check.', {
              amount: money(heldCard.amount, currency),
            })}
          </p>
        )}
        <CheckLines
          check={check}
          tenders={till.location.tenders}
          tagsOf={(line) => <Progress floor={floor} line={line} />}
          receiptOf={(payment) => (
            <Button
              variant="default"
              size="md"
              px="sm"
              flex="none"
              onClick={() => setPaper({ payment })}
            >
              {t('Receipt')}
            </Button>
          )}
        />
      </div>
      {isOpen && (
        <div className="page-foot">
          <Failure error={firing.error ?? billing.error ?? givingBack.error ?? closing.error} />
          {nextCourse < Infinity && (
            <Button
              key={nextCourse}
              size="lg"
              w="100%"
              color="dark"
              loading={firing.isPending}
              onClick={firing.send}
            >
              {t('Fire course {course}', { course: nextCourse })}
            </Button>
          )}
          <Button
            size="lg"
            variant={lines.length > 0 ? 'default' : 'filled'}
            onClick={() => setView('round')}
          >
            {t('Add dishes')}
          </Button>
          {due > 0 && (
            <>
              <Button
                size="lg"
                variant="default"
                loading={billing.isPending}
                onClick={billing.send}
              >
                {t('Bill')}
              </Button>
              <Button size="lg" onClick={() => setView('pay')}>
                {t('verb|Pay')}
              </Button>
            </>
          )}
          {due < 0 && (
            <Button size="lg" loading={givingBack.isPending} onClick={givingBack.send}>
              {t('Give back {amount} in cash', { amount: money(-due, currency) })}
            </Button>
          )}
          {due === 0 && (
            <Button
              size="lg"
              variant={lines.length > 0 ? 'filled' : 'default'}
              loading={closing.isPending}
              onClick={closing.send}
            >
              {t('Close the check')}
            </Button>
          )}
        </div>
      )}
      {view === 'pay' && isOpen && <PaySheet {...props} onClose={back} />}
      {view === 'more' && isOpen && (
        <MoreSheet {...props} publicUrl={publicUrl} onShow={onShow} onClose={back} />
      )}
      {check.atReader && <ReaderSheet till={till} order={check} payment={check.atReader} />}
      {paper && (
        <ReceiptSheet till={till} order={check} {...paper} onClose={() => setPaper(null)} />
      )}
    </main>
  );
}

/** A dish whose round has left the kitchen has been served, and needs no tag. */
function Progress({ floor, line }: { floor: Floor; line: CheckLineView }): ReactNode {
  const round = floor.rounds.find(({ id }) => id === line.order);
  if (!round) return null;
  if (line.isHeld && round.round?.isHeld)
    return <span className="tag">{t('Course {course}, held', { course: line.course ?? 1 })}</span>;
  if (round.shortage?.lines.some(({ id }) => id === line.orderLine))
    return <span className="tag warning">{t('Run out: void it, or it drops by itself')}</span>;
  const isReady = round.status === 'READY_FOR_PICKUP';
  return (
    <span className="tag" data-state={isReady ? 'ready' : undefined}>
      {t(isReady ? 'Ready' : 'In the kitchen')}
    </span>
  );
}
