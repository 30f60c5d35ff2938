import { create } from 'qrcode';
import type { ReactNode } from 'react';

const QUIET_ZONE = 4;

export function QrCode({ text }: { text: string }): ReactNode {
  const { size, data } = create(text).modules;
  const squares = [...data].map((isDark, index) =>
    isDark ? `M${index % size} ${Math.floor(index / size)}h1v1h-1z` : '',
  );
  const side = size + 2 * QUIET_ZONE;
  return (
    <svg
      role="img"
      aria-label={text}
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
      shapeRendering="crispEdges"
    >
      <path d={squares.join('')} />
    </svg>
  );
}
