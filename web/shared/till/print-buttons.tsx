import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAttempt } from '../api/use-attempt.js';
import { Failure } from '../theme/failure.js';
import { t } from '../words/translate.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  print: (printer: string) => Promise<unknown>;
}

/** One button for each printer within the till's reach, which is usually one. */
export function PrintButtons({ till, print }: Props): ReactNode {
  return till.printers.map(({ id, name }) => (
    <PrintButton key={id} name={name} print={() => print(id)} />
  ));
}

function PrintButton({ name, print }: { name: string; print: () => Promise<unknown> }): ReactNode {
  const [isPrinted, setPrinted] = useState(false);
  const printing = useAttempt(print, () => setPrinted(true));
  return (
    <>
      <Button
        size="lg"
        flex="none"
        variant={isPrinted ? 'default' : 'filled'}
        loading={printing.isPending}
        onClick={printing.send}
      >
        {t(isPrinted ? 'Printed. Print again on {name}' : 'Print on {name}', { name })}
      </Button>
      <Failure error={printing.error} />
    </>
  );
}
