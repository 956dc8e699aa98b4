import type { ReactNode } from 'react';

/** Page size in millimetres. It fits within the margins of both A4 and Letter paper. */
const PAGE = { width: 186, height: 250 };
/** The area of the page that holds the template. The rulers run along its top and left edges. */
export const TILE = { left: 12, top: 26, width: 170, height: 220 };
export const MAX_PAGES = 60;
export const MM_PER_M = 1000;

const ticks = (count: number, step: number, length: (i: number) => number): string =>
  `M0 0H${count * step}${Array.from({ length: count + 1 }, (_, i) => `M${i * step} 0v${length(i)}`).join('')}`;

const METRIC = ticks(100, 1, (i) => (i % 10 === 0 ? -3.5 : i % 5 === 0 ? -2.5 : -1.5));
const IMPERIAL = ticks(32, 25.4 / 8, (i) => (i % 8 === 0 ? 3.5 : i % 4 === 0 ? 2.5 : 1.5));

/** A printer may scale the two directions differently, so there is a ruler for each. */
const Ruler = ({ transform }: { transform: string }): ReactNode => (
  <g transform={transform}>
    <path className="ruler" d={METRIC + IMPERIAL} />
    <text x={104} y={-1}>
      100 mm
    </text>
    <text x={104} y={3.5}>
      4 in
    </text>
  </g>
);

/**
 * One printed page, drawn in millimetres. Its children use the tile's coordinates and are clipped to the tile.
 * The lines of text do not wrap, and each has room for about 130 characters.
 */
export const TemplatePage = ({
  title,
  advice,
  detail,
  note,
  children,
}: {
  title: string;
  advice: string;
  /** A line of text below the advice. */
  detail?: string;
  /** A line of text at the bottom of the page. */
  note?: string;
  children: ReactNode;
}): ReactNode => (
  <svg
    className="template"
    viewBox={`0 0 ${PAGE.width} ${PAGE.height}`}
    width={`${PAGE.width}mm`}
    height={`${PAGE.height}mm`}
    role="img"
    aria-label={title}
  >
    <text x={TILE.left} y={4.5} className="title">
      {title}
    </text>
    <text x={TILE.left} y={9}>
      {advice}
    </text>
    {detail && (
      <text x={TILE.left} y={13}>
        {detail}
      </text>
    )}
    {note && (
      <text x={TILE.left} y={PAGE.height - 0.9}>
        {note}
      </text>
    )}
    <Ruler transform={`translate(${TILE.left} 19)`} />
    <Ruler transform={`translate(5.5 ${TILE.top}) rotate(90)`} />
    <svg x={TILE.left} y={TILE.top} width={TILE.width} height={TILE.height}>
      {children}
    </svg>
  </svg>
);

export const TooManyPages = ({ count }: { count: number }): ReactNode => (
  <p className="caution" role="alert">
    This template would take {count} pages, and the limit is {MAX_PAGES}. Measure and mark the parts from the
    dimensions on the build sheet instead.
  </p>
);
