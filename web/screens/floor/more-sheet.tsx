import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { CheckView } from '../../../domain/tables/view.js';
import { money } from '../../shared/format/money.js';
import { titleOf } from '../../shared/tables/check-lines.js';
import { QrCode } from '../../shared/theme/qr-code.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { AdjustSheet } from '../../shared/till/adjust-sheet.js';
import { ReasonSheet } from '../../shared/till/reason-sheet.js';
import { UndoSheet } from '../../shared/till/undo-sheet.js';
import { useLinePicker } from '../../shared/till/use-line-picker.js';
import { t } from '../../shared/words/translate.js';
import { HoldCard } from './hold-card.js';
import { CountGuests, HandOver, Merge, MoveDishes, MoveTable, type ChangeProps } from './moves.js';
import type { CheckProps } from './round-page.js';

interface Props extends CheckProps {
  publicUrl: string;
  onShow: (checkId: string | null) => void;
  onClose: () => void;
}

/** Everything that a waiter needs less often. */
export function MoreSheet({ publicUrl, onShow, ...given }: Props): ReactNode {
  const { floor, check, onClose } = given;
  const { till } = floor;
  const [chosen, choose] = useState<string>();
  const props: ChangeProps = {
    ...given,
    onDone(changed: CheckView) {
      floor.note(changed);
      onClose();
      if (changed.status !== 'open') onShow(changed.mergedInto);
    },
  };
  const hasDishes = check.lines.length > 0;
  const atTill = { till, order: check, onClose };
  const choices: [label: string, isOffered: boolean, sheet: ReactNode][] = [
    [
      t('Code for the guests'),
      till.location.guestsMayJoin,
      <GuestsCode {...props} publicUrl={publicUrl} />,
    ],
    [t('Move to another table'), true, <MoveTable {...props} />],
    [t('Move dishes'), hasDishes, <MoveDishes {...props} />],
    [t('Merge into another check'), hasDishes, <Merge {...props} />],
    [t('Hand to a colleague'), floor.waiters.length > 0, <HandOver {...props} />],
    [t('Number of guests'), true, <CountGuests {...props} />],
    [t('Hold a card'), check.heldCard === null, <HoldCard {...props} />],
    [t('Void dishes'), hasDishes, <Void {...props} />],
    [t('Comp or discount'), hasDishes, <AdjustSheet {...atTill} />],
    [t('Undo the last payment'), check.lastPayment !== undefined, <UndoSheet {...atTill} />],
    [t('Close as a walk-out'), check.due > 0, <WalkOut {...props} />],
  ];

  return (
    choices.find(([label]) => label === chosen)?.[2] ?? (
      <Sheet title={titleOf(check)} onClose={onClose}>
        <div className="more">
          {choices.map(
            ([label, isOffered]) =>
              isOffered && (
                <Button key={label} size="md" variant="default" onClick={() => choose(label)}>
                  {label}
                </Button>
              ),
          )}
        </div>
      </Sheet>
    )
  );
}

function GuestsCode({ check, publicUrl, onClose }: ChangeProps & { publicUrl: string }): ReactNode {
  return (
    <Sheet title={t('Code for the guests')} onClose={onClose}>
      <div className="guests-code">
        <QrCode text={`${publicUrl}/check/${check.id}?code=${check.code}`} />
        <output>{check.code}</output>
        <p className="quiet">
          {t(
            'Guests scan this, or their table’s QR code and then type the letters. It ends with this check.',
          )}
        </p>
      </div>
    </Sheet>
  );
}

function Void({ check, api, onDone, onClose }: ChangeProps): ReactNode {
  const { fields, lines = [] } = useLinePicker(check, { offersWhole: false });
  return (
    <ReasonSheet
      title={t('Void dishes')}
      label={t('Void them')}
      isComplete={lines.length > 0}
      send={(reason) => api.void(lines, reason)}
      onDone={onDone}
      onClose={onClose}
    >
      {fields}
    </ReasonSheet>
  );
}

function WalkOut({ check, api, onDone, onClose }: ChangeProps): ReactNode {
  return (
    <ReasonSheet
      title={t('Close as a walk-out')}
      label={t('Close with {amount} unpaid', { amount: money(check.due, check.currency) })}
      send={(reason) => api.closeAsWalkOut(reason)}
      onDone={onDone}
      onClose={onClose}
    >
      <p className="description">
        {t(
          'Food that nobody has started or paid for is voided, and a card that is held is charged. The rest is written off in a manager’s name.',
        )}
      </p>
    </ReasonSheet>
  );
}
