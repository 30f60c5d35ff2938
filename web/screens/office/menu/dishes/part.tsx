import { useState, type ReactNode } from 'react';

/** A folded part of a form. It is drawn once opened, since a dish may have hundreds of options. */
export function Part(props: { title: string; holds?: string; children: ReactNode }): ReactNode {
  const [wasOpened, setOpened] = useState(false);
  return (
    <details
      className="menu-part"
      onToggle={() => setOpened(true)}
      // A browser cannot point at a field that is folded away.
      onInvalid={({ currentTarget }) => (currentTarget.open = true)}
    >
      <summary>
        {props.title}
        {props.holds && <span className="quiet"> {props.holds}</span>}
      </summary>
      {wasOpened && <div className="stack">{props.children}</div>}
    </details>
  );
}
