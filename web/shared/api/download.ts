import type { Refusal } from '../../../domain/refusal.js';
import { MINUTE } from '../../../domain/time.js';
import { ApiError } from './client.js';

/** A plain link could carry the token only in its address, where servers would log it. */
export async function download(path: string, token: string): Promise<void> {
  const response = await fetch(`/v1${path}`, {
    headers: { Authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(30 * MINUTE),
  });
  if (!response.ok) throw new ApiError(response.status, (await response.json()) as Refusal);

  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = /"(.+)"/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? '';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE);
}
