import type { ReactNode } from 'react';
import { PAPER_DESIGN, type Design } from '../../core/design/design.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView } from '../drawing/side-view.ts';

/** A short helix of thick wire, with the same winding direction as the design. */
const sampleOf = (design: Design): Design => ({
  ...PAPER_DESIGN,
  diameterM: 1,
  pitchDeg: 13,
  turns: 3,
  handedness: design.handedness,
  reflector: 'disc',
  reflectorSizeM: 2.2,
  hasBoom: false,
  wireDiameterM: 0.1,
});

/** Shows the winding direction in two ways: as a slope, and as a direction of rotation. */
export function WindingDirection({ design }: { design: Design }): ReactNode {
  const handedness = design.handedness;
  const isRight = handedness === 'right';
  const sample = sampleOf(design);
  const sense = isRight ? 'clockwise' : 'anticlockwise';
  // The arrows are drawn for a right-hand winding, and mirrored for a left-hand one.
  const mirror = isRight ? '' : 'scale(-1 1)';
  return (
    <svg
      className="drawing hand"
      viewBox="0 0 320 136"
      role="img"
      aria-label={`With the helix upright on its reflector, the near side of the wire rises to the ${handedness}. Seen from behind the reflector, the wire runs ${sense} from the feed.`}
    >
      <g transform="translate(32 100) rotate(-90)">
        <AntennaShape design={sample} view={sideView(sample, { left: 0, top: 0, width: 96, height: 96 })} />
      </g>
      <path className="arrow" transform={`translate(80 52) ${mirror}`} d="M30 6l24-11m-9-1l9 1-5 8" />
      <g transform={`translate(240 52) ${mirror}`}>
        <path className="front" strokeWidth={4} d="M-26 26A37 37 0 1 1 26 26m3-15l-3 15 15-2" />
      </g>
      <text x={240} y={60} textAnchor="middle" className="letter">
        {isRight ? 'R' : 'L'}
      </text>
      <text x={80} y={118} textAnchor="middle">
        With the helix upright, the
      </text>
      <text x={80} y={131} textAnchor="middle">
        near side rises to the {handedness}
      </text>
      <text x={240} y={118} textAnchor="middle">
        From the connector’s side,
      </text>
      <text x={240} y={131} textAnchor="middle">
        the wire runs {sense}
      </text>
    </svg>
  );
}
