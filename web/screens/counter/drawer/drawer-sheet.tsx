import { Button, NativeSelect, SimpleGrid } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { DrawerView } from '../../../../api/routes/books/drawers.js';
import { MOVEMENT_KINDS, type CashMovement } from '../../../../domain/books/drawers/shift.js';
import { useAttempt } from '../../../shared/api/use-attempt.js';
import { AmountInput, amountOf } from '../../../shared/payments/amount-input.js';
import { ShiftReport } from '../../../shared/staff/shift-report.js';
import { Failure } from '../../../shared/theme/failure.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';
import { PrintButtons } from '../../../shared/till/print-buttons.js';
import { ReasonSheet } from '../../../shared/till/reason-sheet.js';
import type { Till } from '../../../shared/till/till.js';
import { CountSheet } from './count-sheet.js';

const MOVEMENTS = {
  paid_in: t('Pay in'),
  paid_out: t('Pay out'),
  drop: t('Drop in the safe'),
  no_sale: t('Open with no sale'),
};

interface Props {
  till: Till;
  drawers: DrawerView[];
  /** Makes a drawer this till's. */
  onUse: (id: string) => void;
  onClose: () => void;
}

type Step = { kind: CashMovement['kind'] | 'count' | 'report'; shift: string };

export function DrawerSheet({ till, drawers, onUse, onClose }: Props): ReactNode {
  const queries = useQueryClient();
  const [shownId, show] = useState(till.cash.drawer);
  const [step, setStep] = useState<Step | null>(null);
  const drawer = drawers.find(({ id }) => id === shownId) ?? drawers[0];
  const refresh = (): void => void queries.invalidateQueries({ queryKey: ['drawers'] });
  const use = (id: string): void => {
    onUse(id);
    refresh();
    onClose();
  };
  if (step?.kind === 'report')
    return <ReportSheet till={till} shift={step.shift} onClose={onClose} />;
  if (!drawer) return null;

  const { id, name, openShift: shift, isCourier } = drawer;
  if (step?.kind === 'count') {
    const onCounted = (): void => {
      setStep({ ...step, kind: 'report' });
      refresh();
    };
    return (
      <CountSheet
        till={till}
        name={name}
        shift={step.shift}
        onCounted={onCounted}
        onClose={() => setStep(null)}
      />
    );
  }
  if (step)
    return <MovementSheet till={till} kind={step.kind} shift={step.shift} onClose={onClose} />;

  return (
    <Sheet title={t('Drawers')} onClose={onClose}>
      <NativeSelect
        size="md"
        label={t('Drawer')}
        data={drawers.map((each) => ({ value: each.id, label: each.name }))}
        value={id}
        onChange={({ target }) => show(target.value)}
      />
      {shift === null ? (
        <OpenShift key={id} till={till} drawer={id} onOpened={() => use(id)} />
      ) : (
        <>
          {id !== till.cash.drawer && !isCourier && (
            <Button size="lg" onClick={() => use(id)}>
              {t('Use this drawer at this till')}
            </Button>
          )}
          <SimpleGrid cols={2} spacing="xs">
            {MOVEMENT_KINDS.map((kind) => (
              <Button
                key={kind}
                size="md"
                px="xs"
                variant="default"
                onClick={() => setStep({ kind, shift })}
              >
                {MOVEMENTS[kind]}
              </Button>
            ))}
          </SimpleGrid>
          <div className="sheet-foot">
            <Button size="lg" variant="default" onClick={() => setStep({ kind: 'report', shift })}>
              {t('X report')}
            </Button>
            <Button size="lg" flex={1} onClick={() => setStep({ kind: 'count', shift })}>
              {t('Count and close')}
            </Button>
          </div>
        </>
      )}
    </Sheet>
  );
}

function OpenShift({
  till,
  drawer,
  onOpened,
}: {
  till: Till;
  drawer: string;
  onOpened: () => void;
}): ReactNode {
  const { currency } = till.location;
  const [float, setFloat] = useState('');
  const opening = useAttempt(
    () => till.cash.openShift(drawer, amountOf(float, currency)),
    onOpened,
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        opening.send();
      }}
    >
      <AmountInput
        label={t('Float')}
        description={t('The cash that is in the drawer now.')}
        required
        withAsterisk={false}
        currency={currency}
        value={float}
        onChange={setFloat}
      />
      <div className="sheet-foot">
        <Failure error={opening.error} />
        <Button type="submit" size="lg" flex={1} loading={opening.isPending}>
          {t('Open the shift')}
        </Button>
      </div>
    </form>
  );
}

interface ShiftProps {
  till: Till;
  shift: string;
  onClose: () => void;
}

function MovementSheet({
  till,
  shift,
  kind,
  onClose,
}: ShiftProps & Pick<CashMovement, 'kind'>): ReactNode {
  const { currency } = till.location;
  const [typed, setTyped] = useState('');
  const amount = amountOf(typed, currency);
  return (
    <ReasonSheet
      title={MOVEMENTS[kind]}
      label={t('Record it')}
      isComplete={kind === 'no_sale' || amount > 0}
      send={(reason) => till.cash.moveCash(shift, { kind, amount, reason })}
      onClose={onClose}
    >
      {kind !== 'no_sale' && (
        <AmountInput
          data-autofocus
          label={t('Amount')}
          currency={currency}
          value={typed}
          onChange={setTyped}
        />
      )}
    </ReasonSheet>
  );
}

function ReportSheet({ till, shift, onClose }: ShiftProps): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['shift', shift, till.staff.token],
    queryFn: () => till.cash.shift(shift),
    gcTime: 0,
  });
  return (
    <Sheet title={t('Shift')} onClose={onClose}>
      <Failure error={error} />
      {data && (
        <ShiftReport
          shift={data}
          location={till.location}
          printButton={
            till.printers.length > 0 ? (
              <PrintButtons till={till} print={(printer) => till.cash.printShift(shift, printer)} />
            ) : undefined
          }
        />
      )}
    </Sheet>
  );
}
