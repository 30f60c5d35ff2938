import { Input } from '@mantine/core';
import { useId, type ReactNode } from 'react';

interface Props {
  label: string;
  description?: string;
  disabled?: boolean;
  onChange: (file: File | null) => void;
}

/** Chooses a CSV file or a workbook. */
export function TableFile({ disabled, onChange, ...texts }: Props): ReactNode {
  const id = useId();
  return (
    <Input.Wrapper id={id} {...texts}>
      <input
        id={id}
        type="file"
        className="table-file"
        accept=".csv,.tsv,.txt,.xlsx"
        disabled={disabled}
        // Otherwise a file that was corrected and chosen again would count as no change.
        onClick={({ currentTarget }) => {
          currentTarget.value = '';
          onChange(null);
        }}
        onChange={({ target }) => onChange(target.files?.[0] ?? null)}
      />
    </Input.Wrapper>
  );
}
