import { Button } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { AccountView } from '../../../schemas/account.js';
import type { Address } from '../../../domain/guests/contact.js';
import { call } from '../api/client.js';
import { Failure } from '../theme/failure.js';
import { t } from '../words/translate.js';

interface Props {
  token: string | undefined;
  account: AccountView;
  address: Address;
}

/** Keeps an address with its postcode and position, in place of one that reads the same. */
export function SaveAddress({ token, account, address }: Props): ReactNode {
  const queries = useQueryClient();
  const { name, phone, preferences, addresses } = account;
  const text = address.text.trim();
  const saving = useMutation({
    mutationFn() {
      const others = addresses.filter((saved) => saved.text !== text);
      const body = { name, phone, preferences, addresses: [{ ...address, text }, ...others] };
      return call('PUT', '/account', { token, body });
    },
    onSuccess: (saved) => queries.setQueryData(['account', token], saved),
  });
  const isSaved = addresses.some(
    (saved) =>
      saved.text === text && saved.postcode === address.postcode && saved.lat === address.lat,
  );

  return isSaved ? null : (
    <>
      <Button
        size="md"
        variant="default"
        loading={saving.isPending}
        onClick={() => saving.mutate()}
      >
        {t('Save this address')}
      </Button>
      <Failure error={saving.error} />
    </>
  );
}
