import type { ReactNode } from 'react';
import { stripSections, type StripSection } from '../../core/antenna/strip-surface.ts';
import { feedRunM, turnsAlong } from '../../core/antenna/winding.ts';
import { bendOf } from '../../core/design/bend.ts';
import type { Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { trimmed } from '../../core/units/format.ts';
import type { Warning } from '../../core/warning.ts';
import { useStore } from '../../store/store.ts';
import { Facts } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { BendSizes } from './BendSizes.tsx';
import { formatPartSize } from './part-size.ts';
import './match.css';

const [WIDTH, HEIGHT] = [300, 112];
const [START_X, END_X, GROUND_Y] = [62, 214, 76];
/** The length of winding that is drawn beyond the strip, as a fraction of the strip's length. */
const BEYOND = 0.3;
const STRIP_THICKNESS = 3;

/** A side view of the strip and its wire, unrolled, with the vertical scale exaggerated to show the gaps. */
function StripSide({ design, sections }: { design: Design; sections: StripSection[] }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const winding = windingOfDesign(design);
  const [start, end] = [sections[0]!, sections.at(-1)!];
  const wire = turnsAlong(winding, 48, [0, end.turn * (1 + BEYOND)]).map(winding.at);
  const [radiusM, runM] = [start.heightM - start.gapM, feedRunM(antennaOf(design))];
  const scale = (GROUND_Y - 10) / (wire.at(-1)!.heightM + radiusM);
  const thickness = Math.min(8, Math.max(1.5, 2 * radiusM * scale));
  const x = (distanceM: number): number =>
    START_X + ((END_X - START_X) * (runM + distanceM)) / (runM + end.distanceM);
  const y = (gapM: number): number => GROUND_Y - scale * gapM;
  // Thicknesses are not to scale, so position the wire and strip from the strip's underside to keep gaps in proportion.
  const wireY = (heightM: number): number => y(heightM - radiusM) - STRIP_THICKNESS - thickness / 2;
  const [first, last, length] = [start.gapM, end.gapM, end.distanceM].map((size) =>
    formatPartSize(size, unit),
  );
  return (
    <svg
      className="drawing bend"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`The strip from the side, unrolled. It is ${length} long and lies under the wire. The gap under the strip runs from ${first} to ${last}.`}
    >
      <path className="reflector" d={`M4 ${GROUND_Y}H${START_X - 9}m18 0H${WIDTH - 4}`} />
      <path
        className="front"
        strokeWidth={thickness}
        d={`M${START_X} ${GROUND_Y}V${wireY(start.heightM)}${wire.map(({ distanceM, heightM }) => `L${x(distanceM)} ${wireY(heightM)}`).join('')}`}
      />
      <path
        className="strip"
        strokeWidth={STRIP_THICKNESS}
        d={`M${sections.map(({ distanceM, gapM }) => `${x(distanceM)} ${y(gapM) - STRIP_THICKNESS / 2}`).join('L')}`}
        style={{ fill: 'none' }}
      />
      <path
        className="dimension"
        d={`M${START_X - 14} ${GROUND_Y}V${y(start.gapM)}m-3 0h9M${END_X} ${GROUND_Y}V${y(end.gapM)}M${x(0)} ${GROUND_Y + 10}v6m0 -3H${END_X}m0 -3v6`}
      />
      <text x={START_X - 18} y={GROUND_Y - 5} textAnchor="end">
        {first}
      </text>
      <text x={END_X + 8} y={GROUND_Y - 5}>
        {last}
      </text>
      <text x={WIDTH / 2} y={GROUND_Y + 29} textAnchor="middle">
        {length} of strip, unrolled; not to scale
      </text>
    </svg>
  );
}

/** The dimensions of a design's strip and of the bend that holds it, with a drawing. */
export function SolderedStrip({
  design,
  warnings,
}: {
  design: Design;
  warnings: readonly Warning[];
}): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const sections = stripSections(antennaOf(design));
  const [start, end] = [sections[0]!, sections.at(-1)!];
  const qualify = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const span = (name: 'widthM' | 'gapM'): ReactNode =>
    qualify([...new Set([start, end].map((section) => formatPartSize(section[name], unit)))].join(' to '));
  const bend = bendOf(design);
  const side = <StripSide design={design} sections={sections} />;
  return (
    <div>
      <Facts
        facts={[
          [
            'Soldered strip length',
            qualify(`${trimmed(end.turn)} turn, ${formatPartSize(end.distanceM, unit)}`),
          ],
          ['Soldered strip width', span('widthM')],
          ['Gap under the strip', span('gapM')],
        ]}
      />
      {bend ? <BendSizes design={design} bend={bend} warnings={warnings} drawing={side} /> : side}
    </div>
  );
}
