import type { ReactNode } from 'react';
import { feedRunM } from '../../core/antenna/winding.ts';
import { outerRadiusM, type Bend } from '../../core/design/bend.ts';
import type { Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { fixed, trimmed, formatLength } from '../../core/units/format.ts';
import type { Warning } from '../../core/warning.ts';
import { useStore } from '../../store/store.ts';
import { Facts } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { formatPartSize } from './part-size.ts';
import './match.css';

const [WIDTH, HEIGHT] = [300, 112];
const [START_X, END_X, GROUND_Y] = [62, 214, 76];
/** The length of winding that is drawn beyond the bend, as a fraction of the bend's length. */
const BEYOND = 0.3;

/** A side view of the bend, unrolled, with the vertical scale exaggerated to show the gaps. */
function BendDrawing({ design, bend }: { design: Design; bend: Bend }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const winding = windingOfDesign(design);
  const radiusM = outerRadiusM(design);
  const topM = winding.at(bend.turns * (1 + BEYOND)).heightM;
  const scale = (GROUND_Y - 6) / (topM + radiusM);
  const y = (heightM: number): number => GROUND_Y - scale * heightM;
  const thickness = Math.min(10, Math.max(1.5, 2 * radiusM * scale));
  // The wire's thickness is not to scale, so position the wire by its underside to keep the gaps in proportion.
  const wireY = (heightM: number): number => y(heightM - radiusM) - thickness / 2;
  const [start, end] = [bend.startHeightM, bend.endHeightM].map((heightM) =>
    formatPartSize(heightM - radiusM, unit),
  );
  const [runM, bendM] = [feedRunM(antennaOf(design)), winding.at(bend.turns).distanceM];
  const length = formatLength(runM + bendM, unit, 3);
  const bendX = START_X + ((END_X - START_X) * runM) / (runM + bendM);
  const run = runM > 0 ? `horizontal run, ${formatLength(runM, unit, 3)}` : '';
  return (
    <svg
      className="drawing bend"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`The first ${length} of wire, unrolled${run && `, with the ${run}`}. The gap under the wire runs from ${start} to ${end}.`}
    >
      <path className="reflector" d={`M4 ${GROUND_Y}H${START_X - 9}m18 0H${WIDTH - 4}`} />
      <path
        className="front"
        strokeWidth={thickness}
        d={`M${START_X} ${GROUND_Y}V${wireY(bend.startHeightM)}H${bendX}L${END_X} ${wireY(bend.endHeightM)}L${END_X + BEYOND * (END_X - bendX)} ${wireY(topM)}`}
      />
      <path
        className="dimension"
        d={`M${START_X - 14} ${GROUND_Y}V${y(bend.startHeightM - radiusM)}m-3 0h9M${END_X} ${GROUND_Y}V${y(bend.endHeightM - radiusM)}M${START_X} ${GROUND_Y + 10}v6m0 -3H${END_X}m0 -3v6`}
      />
      <text x={START_X - 18} y={GROUND_Y - 5} textAnchor="end">
        {start}
      </text>
      {run && (
        <text x={START_X} y={Math.max(10, wireY(bend.startHeightM) - thickness / 2 - 6)}>
          {run}
        </text>
      )}
      <text x={END_X + 24} y={GROUND_Y - 5}>
        {end}
      </text>
      <text x={(START_X + END_X) / 2} y={GROUND_Y + 29} textAnchor="middle">
        {length} of wire, unrolled; not to scale
      </text>
    </svg>
  );
}

interface BendSizesProps {
  design: Design;
  bend: Bend;
  warnings: readonly Warning[];
  /** Replaces the drawing of the bend. */
  drawing?: ReactNode;
}

/** The dimensions of a design's bend, with a drawing. */
export function BendSizes({ design, bend, warnings, drawing }: BendSizesProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const qualify = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const gap = (heightM: number): ReactNode => qualify(formatPartSize(heightM - outerRadiusM(design), unit));
  return (
    <div>
      <Facts
        facts={[
          ['Bend length', qualify(`${trimmed(bend.turns)} turn, ${fixed(360 * bend.turns, 0)}°`)],
          ['Gap under the wire at the feed', gap(bend.startHeightM)],
          ['Gap at the end of the bend', gap(bend.endHeightM)],
        ]}
      />
      {drawing ?? <BendDrawing design={design} bend={bend} />}
    </div>
  );
}
