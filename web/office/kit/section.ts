import type { ComponentType } from 'react';
import type { Right } from '../../../domain/access.js';

export interface OfficePage {
  /** Under `/office/LOCATION/`. */
  path: string;
  /** In the navigation. Without one, only links lead here. */
  title?: string;
  right: Right;
  /** Made with `lazy`, so that it loads when it is first opened. */
  Screen: ComponentType;
}
