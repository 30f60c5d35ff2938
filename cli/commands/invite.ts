import type { InvitationLink } from '../../schemas/staff.js';
import { isRefused } from '../../domain/refusal.js';
import { ApiClient, ApiFailure, type Access } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { printResult } from '../terminal.js';

export type InviteOptions = Target & { first?: boolean; json?: boolean };

export async function invite(options: InviteOptions): Promise<void> {
  const access = await connect(options);
  const link = await (options.first ? inviteFirstAdmin(access) : inviteAdmin(access));
  if (!link) {
    printResult(options, { url: null, expiresAt: null }, ['There is an admin already.']);
    return;
  }
  // Inside a container or a cluster, the API has an address that no browser reaches.
  const url = (process.env.HOTPASS_PUBLIC_URL || access.url) + link.path;
  printResult(options, { url, expiresAt: link.expiresAt }, [
    'This link makes one admin, within a week:',
    '',
    `  ${url}`,
  ]);
}

/** Null once there is an admin. */
export async function firstAdminLink(access: Access): Promise<string | null> {
  const link = await inviteFirstAdmin(access);
  return link && access.url + link.path;
}

function inviteAdmin(access: Access): Promise<InvitationLink> {
  return new ApiClient(access).demand({
    method: 'POST',
    path: '/v1/invitations',
    body: { role: 'admin' },
  });
}

async function inviteFirstAdmin(access: Access): Promise<InvitationLink | null> {
  const link = await new ApiClient(access).ask<InvitationLink>({
    method: 'POST',
    path: '/v1/invitations/first-admin',
  });
  if (!isRefused(link)) return link;
  if (link.refusal.code === 'conflict') return null;
  throw new ApiFailure(link.refusal.detail);
}
