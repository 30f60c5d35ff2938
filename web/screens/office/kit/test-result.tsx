import type { ReactNode } from 'react';

/** What trying an outside service gave. Nothing is shown before the first try. */
export function TestResult(props: { problems: string[] | null; success: string }): ReactNode {
  const { problems, success } = props;
  if (!problems) return null;
  return problems.length === 0 ? (
    <p role="status" className="good">
      {success}
    </p>
  ) : (
    <p role="alert" className="problem">
      {problems.join(' ')}
    </p>
  );
}
