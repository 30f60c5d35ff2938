import type { ReactNode } from 'react';
import { nameOfAccount } from '../../../domain/value-accounts/account.js';
import type { FundsView } from '../../../schemas/value-accounts.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';

export function Funds({ account }: { account: FundsView }): ReactNode {
  const { name, currency, balance, held, allowanceLeft, available, isBlocked } = account;
  const rows: [string, number | null][] = [
    [t('Balance'), balance],
    [t('Held for open orders'), held || null],
    [t('Allowance left'), allowanceLeft || null],
    [t('To spend'), available],
  ];
  return (
    <>
      <b>{[name ?? [], nameOfAccount(account, t)].flat().join(' · ')}</b>
      {isBlocked && <p className="notice">{t('It is blocked.')}</p>}
      <dl className="totals">
        {rows.map(
          ([label, amount]) =>
            amount !== null && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{money(amount, currency)}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}
