import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props<Value> {
  label: string;
  choices: [value: Value, label: string][];
  value: Value;
  onChange: (value: Value) => void;
}

/** One of a few, each large enough for a thumb. They wrap where segments would be crushed. */
export function ChoiceChips<Value>({ label, choices, value, onChange }: Props<Value>): ReactNode {
  return (
    <fieldset className="chips">
      <legend>{label}</legend>
      <Group gap={6}>
        {choices.map(([choice, words]) => (
          <Button
            key={String(choice)}
            size="md"
            px="sm"
            miw={44}
            variant={choice === value ? 'filled' : 'default'}
            aria-pressed={choice === value}
            onClick={() => onChange(choice)}
          >
            {words}
          </Button>
        ))}
      </Group>
    </fieldset>
  );
}
