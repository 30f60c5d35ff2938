import type { InvitationLink } from '../../api/schemas/staff.js';
import { isRefused } from '../../domain/refusal.js';
import { ApiClient, type Access } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { printResult } from '../terminal.js';

export type InviteOptions = Target & { json?: boolean };

export async function invite(options: InviteOptions): Promise<void> {
  const access = await connect(options);
  const { path, expiresAt } = await new ApiClient(access).demand<InvitationLink>({
    method: 'POST',
    path: '/v1/invitations',
    body: { role: 'admin' },
  });
  const url = access.url + path;
  printResult(options, { url, expiresAt }, [
    'This link makes one admin, within a week:',
    '',
    `  ${url}`,
  ]);
}

/** Null once there is an admin. */
export async function firstAdminLink(access: Access): Promise<string | null> {
  const link = await new ApiClient(access).ask<InvitationLink>({
    method: 'POST',
    path: '/v1/invitations/first-admin',
  });
  return isRefused(link) ? null : access.url + link.path;
}
