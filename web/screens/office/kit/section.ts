import { lazy, type ComponentType } from 'react';
import type { Right } from '../../../../domain/staff/access.js';

export interface OfficePage {
  /** Under `/office/LOCATION/`. */
  path: string;
  /** In the navigation. Without one, only links lead here. */
  title?: string;
  right: Right;
  /** For a page that a lone restaurant has no use for. */
  isForChains?: boolean;
  Screen: ComponentType;
}

/** Makes the pages that need this right. Each loads when it is first opened. */
export function pagesFor(
  right: Right,
): (path: string, title: string | undefined, load: () => Promise<ComponentType>) => OfficePage {
  return (path, title, load) => ({
    path,
    title,
    right,
    Screen: lazy(async () => ({ default: await load() })),
  });
}
