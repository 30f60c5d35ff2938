import type { ReactNode } from 'react';
import type { Location } from '../../../../domain/locations/location.js';
import { Editor } from '../kit/editor.js';
import { Page } from '../kit/page.js';

interface Props {
  title: string;
  about?: string;
  actions?: ReactNode;
  children: ReactNode | ((location: Location) => ReactNode);
}

/** A page that edits some of the location's fields. */
export function Settings({ children, ...page }: Props): ReactNode {
  return (
    <Page {...page}>
      <div className="panel narrow">
        <Editor<Location> path="">{children}</Editor>
      </div>
    </Page>
  );
}
