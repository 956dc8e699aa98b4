import type { ReactNode } from 'react';
import { directHandednessOf, POLARISATION } from '../../core/design/polarisation.ts';
import { isBackfireDesign } from '../../core/design/models.ts';
import { PAPER_DESIGN, type Design } from '../../core/design/design.ts';
import { oppositeHandedness } from '../../core/dish/dish.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView } from '../drawing/side-view.ts';

const ROW_PX = 40;

/** A short helix of thick wire, with the same winding direction and beam direction as the design. */
const sampleOf = (design: Design): Design => ({
  ...PAPER_DESIGN,
  diameterM: 1,
  pitchDeg: 13,
  turns: 3,
  handedness: design.handedness,
  reflector: 'disc',
  reflectorSizeM: isBackfireDesign(design) ? 1.28 : 2.2,
  hasBoom: false,
  wireDiameterM: 0.1,
});

const beamEndOf = (design: Design): string => (isBackfireDesign(design) ? 'ground plane' : 'open end');

/** Shows which end of the antenna to point at a signal or at a dish, and the polarisation that results. */
function AimingDiagram({ design, isViaDish }: { design: Design; isViaDish: boolean }): ReactNode {
  const isBackfire = isBackfireDesign(design);
  const direct = directHandednessOf(design);
  const sample = { ...sampleOf(design), turns: 4 };
  return (
    <g transform={`translate(${isViaDish ? 160 : 0} 140)`}>
      {/* A backfire helix is rotated, because mirroring it would reverse its winding direction. */}
      <g transform={`translate(24 0) rotate(${isBackfire ? 180 : 0} 28 ${ROW_PX / 2})`}>
        <AntennaShape
          design={sample}
          view={sideView(sample, { left: 0, top: 0, width: 56, height: ROW_PX })}
        />
      </g>
      <path className="arrow" d="M86 20h30m-7-5l7 5-7 5" />
      {isViaDish && <path className="front" strokeWidth={3} d="M120 1q20 19 0 38" />}
      <text x={80} y={53} textAnchor="middle">
        Point the {beamEndOf(design)}
      </text>
      <text x={80} y={66} textAnchor="middle">
        towards the {isViaDish ? 'dish' : 'signal'}:{' '}
        <tspan fontWeight="bold">{POLARISATION[isViaDish ? oppositeHandedness(direct) : direct]}</tspan>
      </text>
    </g>
  );
}

/**
 * Shows the winding direction in three ways: as a slope, as a direction of rotation, and as a screw thread. The second
 * row shows how to aim the antenna, with and without a dish.
 */
export function WindingDirection({ design }: { design: Design }): ReactNode {
  const handedness = design.handedness;
  const isRight = handedness === 'right';
  const sample = sampleOf(design);
  const direct = directHandednessOf(design);
  const sense = isRight ? 'clockwise' : 'anticlockwise';
  // The arrows are drawn for a right-hand winding, and mirrored for a left-hand one.
  const mirror = isRight ? '' : 'scale(-1 1)';
  return (
    <>
      <svg
        className="drawing hand"
        viewBox="0 0 320 210"
        role="img"
        aria-label={`With the helix upright on its reflector, the near side of the wire rises to the ${handedness}. Seen from behind the reflector, the wire runs ${sense} from the feed. Point the ${beamEndOf(design)} towards the signal for ${POLARISATION[direct]}, or towards a dish for ${POLARISATION[oppositeHandedness(direct)]}.`}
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
          From behind the reflector,
        </text>
        <text x={240} y={131} textAnchor="middle">
          the wire runs {sense}
        </text>
        <AimingDiagram design={design} isViaDish={false} />
        <AimingDiagram design={design} isViaDish />
      </svg>
      <p>
        Wind it {isRight ? 'in the same direction as' : 'in the opposite direction to'} a normal screw thread.
      </p>
    </>
  );
}
