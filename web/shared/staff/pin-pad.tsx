import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../words/translate.js';
import './pin-pad.css';

const DIGITS = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];
const [FEWEST, MOST] = [4, 8];

interface Props {
  label: string;
  error?: string;
  isBusy?: boolean;
  onPin: (pin: string) => void;
}

/** For a finger or a keyboard. It empties as it sends, so that nobody finds a PIN left in it. */
export function PinPad({ label, error, isBusy, onPin }: Props): ReactNode {
  const [pin, setPin] = useState('');
  const type = (text: string): void => setPin(text.replace(/\D/g, '').slice(0, MOST));
  const key = (digit: string): ReactNode => (
    <Button
      key={digit}
      size="xl"
      px={0}
      variant="default"
      data-repeats
      onClick={() => type(pin + digit)}
    >
      {digit}
    </Button>
  );

  return (
    <form
      className="pin-pad"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (pin.length < FEWEST) return;
        onPin(pin);
        setPin('');
      }}
    >
      <TextInput
        data-autofocus
        type="password"
        inputMode="none"
        autoComplete="off"
        size="xl"
        label={label}
        error={error && <span role="alert">{error}</span>}
        value={pin}
        onChange={({ target }) => type(target.value)}
      />
      {DIGITS.map(key)}
      <Button
        size="xl"
        px={0}
        variant="default"
        aria-label={t('Delete the last digit')}
        data-repeats
        onClick={() => setPin(pin.slice(0, -1))}
      >
        ⌫
      </Button>
      {key('0')}
      <Button type="submit" size="xl" px={0} loading={isBusy} disabled={pin.length < FEWEST}>
        {t('OK')}
      </Button>
    </form>
  );
}
