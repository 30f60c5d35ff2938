import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { NumberInput, numberOf } from '../../shared/format/number-input.js';
import { mount } from '../../shared/theme/mount.js';
import { QrCode } from '../../shared/theme/qr-code.js';
import { t } from '../../shared/words/translate.js';
import './tables.css';

const MAX_TABLES = 200;

function Tables({
  location: place,
  publicUrl = location.origin,
  tableNames,
}: PageData & { publicUrl?: string; tableNames: string[] }): ReactNode {
  const [count, setCount] = useState('12');
  const numbers = Array.from(
    { length: Math.min(numberOf(count, 0) ?? 0, MAX_TABLES) },
    (_, index) => `${index + 1}`,
  );
  const tables = tableNames.length > 0 ? tableNames : numbers;
  const isLocal = /\/\/(localhost|127\.|\[::1\])/.test(publicUrl);

  return (
    <main className="tables">
      <header>
        <h1>{t('Table QR codes')}</h1>
        <Group align="end">
          {tableNames.length === 0 && (
            <NumberInput
              label={t('Tables')}
              w={120}
              decimals={0}
              error={
                (numberOf(count, 0) ?? 0) > MAX_TABLES &&
                t('At most {count}', { count: MAX_TABLES })
              }
              value={count}
              onChange={setCount}
            />
          )}
          <Button onClick={() => print()}>{t('Print')}</Button>
        </Group>
        {isLocal && (
          <p>
            {t(
              'These lead to {publicUrl}, which a phone cannot reach. Set HOTPASS_PUBLIC_URL before you print.',
              { publicUrl },
            )}
          </p>
        )}
      </header>
      <ul>
        {tables.map((table) => (
          <li key={table}>
            <span>{place.name}</span>
            <h2>{t('Table {name}', { name: table })}</h2>
            <QrCode text={`${publicUrl}/order/${place.id}?table=${encodeURIComponent(table)}`} />
            <span>{t('Scan to see the menu and order')}</span>
          </li>
        ))}
      </ul>
    </main>
  );
}

mount(Tables);
