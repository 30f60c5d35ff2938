import type { ReactNode } from 'react';
import type { Lateness } from '../../../../domain/kitchen/rules.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { stopwatch } from '../../../shared/format/time.js';
import { whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';

export type Tone = Lateness | 'ready' | 'cancelled';

const WORDS: Record<Tone, string> = {
  on_time: '',
  late: t('LATE'),
  critical: t('VERY LATE'),
  ready: t('READY'),
  cancelled: t('CANCELLED'),
};

interface Props {
  order: OrderView;
  tone: Tone;
  ageMs: number;
  batch?: string | null;
  children?: ReactNode;
}

export function CardHead({ order, tone, ageMs, batch, children }: Props): ReactNode {
  return (
    <div className="head" data-tone={tone}>
      <h2>#{order.number}</h2>
      <time>{tone !== 'cancelled' && stopwatch(ageMs)}</time>
      {children}
      <p>
        {whereTo(order)}
        {order.round?.course && (
          <span className="flag">{t('Course {course}', { course: order.round.course })}</span>
        )}
        {order.isExpedited && <span className="flag">{t('RUSH')}</span>}
        {order.isVip && <span className="flag">{t('VIP')}</span>}
        {batch && <span className="flag">{t('Batch {letter}', { letter: batch })}</span>}
        <strong>
          {tone === 'cancelled' && order.status !== 'CANCELLED' ? t('REMOVED') : WORDS[tone]}
        </strong>
      </p>
    </div>
  );
}
