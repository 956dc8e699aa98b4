// Lesson: the beam as that of an end-fire array, whose phasing is set by the phase velocity along the wire.
import { useState, type ReactNode } from 'react';
import type { Design } from '../../../core/design/design.ts';
import { ignoringBend, isShaped } from '../../../core/design/shaping.ts';
import { antennaOf, refusalOf } from '../../../core/design/to-antenna.ts';
import {
  hansenWoodyardVelocity,
  MIN_WAVE_TURNS,
  ordinaryEndFireVelocity,
} from '../../../core/design/turn-array.ts';
import { circumferenceWl, frequencyAtHz } from '../../../core/helix.ts';
import { fromDb, toDegrees, toRadians } from '../../../core/numbers.ts';
import type { Simulation } from '../../../core/solver/result.ts';
import { fixed } from '../../../core/units/format.ts';
import {
  arrayPatternFigure,
  arrayPatternsOf,
  phaseVelocityFigure,
  solvedWaveOf,
  VELOCITY_SAMPLES_C,
} from '../../../figures/learn/array-figures.ts';
import type { Scene } from '../../../figures/scene.ts';
import { isSweepable, resultKeysOf, type Solved } from '../../../store/full-wave.ts';
import { LESSON_SETUPS } from '../../../store/lessons.ts';
import { useStore } from '../../../store/store.ts';
import { FigureCard } from '../../plot/FigureCard.tsx';
import { useSolves } from '../../solver/use-jobs.ts';
import type { Lesson, Picture } from '../lesson.ts';
import { dashesFor, pathThrough, type CanvasPoint } from '../picture-parts.tsx';

const { design: LESSON_DESIGN } = LESSON_SETUPS.array;
const PICTURED: Design = { ...LESSON_DESIGN, frequencyHz: frequencyAtHz(LESSON_DESIGN, 1.15) };
const ORIGIN_Y = 204;
const RADIUS = 104;
const PARTS = [
  { name: 'One turn', levels: 'turnDb', x: 60, className: 'factor' },
  { name: 'Array factor', levels: 'factorDb', x: 185, className: 'factor' },
  { name: 'Product', levels: 'productDb', x: 305, className: 'product' },
] as const;

const multiplication: Picture = {
  caption: 'Field patterns for 10 turns. The solved pattern is shaded behind the product.',
  jobs: [
    { antenna: antennaOf(PICTURED), frequenciesHz: [PICTURED.frequencyHz], pattern: true, currents: true },
  ],
  Draw({ solved: [points] }) {
    const patterns =
      points && arrayPatternsOf({ design: PICTURED, result: points[0] as Required<Simulation> });
    const outline = (levelsDb: readonly number[], x: number): string =>
      `${pathThrough(
        levelsDb.map((db, i): CanvasPoint => {
          const [radius, angle] = [RADIUS * Math.sqrt(fromDb(db)), toRadians(patterns!.anglesDeg[i]!)];
          return [x + radius * Math.sin(angle), -radius * Math.cos(angle)];
        }),
      )}Z`;
    return (
      <g textAnchor="middle" transform={`translate(0 ${ORIGIN_Y - 40})`}>
        {patterns && (
          <path
            className="solved filled"
            strokeDasharray={dashesFor(points)}
            d={outline(patterns.solvedDb, PARTS[2].x)}
          />
        )}
        {PARTS.map(({ name, levels, x, className }) => (
          <g key={name}>
            {patterns && <path className={className} d={outline(patterns[levels], x)} />}
            <text className="key" x={x} y={28}>
              {name}
            </text>
          </g>
        ))}
        <text className="key" x={136} y={-48}>
          ×
        </text>
        <text className="key" x={245} y={-48}>
          =
        </text>
      </g>
    );
  },
};

/** The solved currents across the axial mode. The last curve stays, as stale, until the next one is solved. */
function ArrayFigures({ scene }: { scene: Scene }): ReactNode {
  const { design } = scene;
  const key = resultKeysOf(design).sweep;
  const [curve, setCurve] = useState<Solved<readonly Simulation[]>>({ design, result: [] });
  const [request, setRequest] = useState<{ key: string; frequenciesHz: number[] } | null>(null);
  const isDragging = useStore((state) => state.dragging !== null);
  if (request?.key !== key && !isDragging) {
    const frequenciesHz = VELOCITY_SAMPLES_C.map((c) => frequencyAtHz(design, c));
    setRequest({
      key,
      frequenciesHz: frequenciesHz.filter((hz) => isSweepable(design) && !refusalOf(design, hz)),
    });
  }
  const frequenciesHz = request?.key === key ? request.frequenciesHz : [];
  const { results, progress, failure } = useSolves(
    frequenciesHz.length > 0 ? [{ antenna: antennaOf(design), frequenciesHz, currents: true }] : [],
  );
  if (results[0] && results[0] !== curve.result) setCurve({ design, result: results[0] });
  const figure = phaseVelocityFigure(scene, { ...curve, stale: resultKeysOf(curve.design).sweep !== key });
  return (
    <>
      <FigureCard
        figure={{
          ...figure,
          progress: progress ?? undefined,
          ...(failure && { note: `The full-wave curve could not be solved: ${failure}` }),
        }}
      />
      <FigureCard figure={arrayPatternFigure(scene)} />
    </>
  );
}

/** What the array does, for an excess lag over the whole helix up to each limit in degrees. */
const PHASINGS: readonly (readonly [limitDeg: number, text: string])[] = [
  [
    60,
    'That is close to the ordinary end-fire condition (0°), so the turns add almost in phase on the axis.',
  ],
  [
    130,
    'That is between the ordinary end-fire condition (0°) and the Hansen–Woodyard condition (180°). The extra lag narrows the beam.',
  ],
  [
    230,
    'That is close to the Hansen–Woodyard condition (180°), which gives a narrower beam than ordinary end-fire (0°), but higher sidelobes.',
  ],
  [
    360,
    'That is well beyond the Hansen–Woodyard condition (180°). The main lobe is shrinking, and at 360° the turns cancel on the axis.',
  ],
  [
    Infinity,
    'At 360° the turns cancel on the axis. The array factor’s main lobe has gone, and only its sidelobes remain, although one of them may point along the axis. The axial mode is giving way to the conical mode.',
  ],
];

export const array: Lesson = {
  title: 'Why does a beam form?',
  question:
    'One turn has a very wide pattern. The turns form an end-fire array, and the speed of the wave along the wire sets their phases. Is that speed right for a beam?',
  picture: multiplication,
  task: 'Raise the frequency, and watch the phase velocity move from the ordinary end-fire curve to the Hansen–Woodyard curve and beyond. Then add turns.',
  terms: [
    ['phaseVelocity', 'phase velocity'],
    ['endFire', 'ordinary end-fire'],
    ['hansenWoodyard', 'Hansen–Woodyard'],
    ['arrayFactor', 'array factor'],
  ],
  Show: ArrayFigures,
  explain({ design }, result) {
    const { frequencyHz } = design;
    const wave = solvedWaveOf({ design, result });
    const at = `At C/λ = ${fixed(circumferenceWl(design, frequencyHz), 2)}`;
    if (isShaped(ignoringBend(design)) || design.turns < MIN_WAVE_TURNS)
      return [
        `The phase velocity can be measured only on a uniform helix of at least ${MIN_WAVE_TURNS} turns.`,
      ];
    if (!wave)
      return [
        `${at}, the current does not carry a clear travelling wave of the axial mode, so it has no phase velocity to compare with the two conditions.`,
        'That wave takes over from the others at about C/λ = 0.75, and the array model does not apply without it.',
      ];
    const excessDeg = Math.round(toDegrees(wave.excessLagRad));
    const solved = result.beamOnAxis
      ? `The solved pattern peaks on the axis, with a directivity of ${fixed(result.directivityDbi, 1)} dBi and a half-power beamwidth of ${fixed(result.hpbwDeg, 0)}°.`
      : `The solved pattern peaks ${result.pattern.peak.thetaDeg}° from the axis.`;
    return [
      `${at}, the solved current travels along the wire at p = ${fixed(wave.velocity, 3)} times the speed of light${wave.isApproximate ? ', to within about 4 % on so short a helix' : ''}. Ordinary end-fire needs p = ${fixed(ordinaryEndFireVelocity(design, frequencyHz), 3)}, and the Hansen–Woodyard condition needs p = ${fixed(hansenWoodyardVelocity(design, frequencyHz), 3)}.`,
      `Over the whole helix, the wave lags by ${Math.abs(excessDeg)}° ${excessDeg < 0 ? 'less' : 'more'} than it would if all the turns were in phase on the axis. ${PHASINGS.find(([limitDeg]) => excessDeg < limitDeg)![1]} Both conditions need a faster wave at a higher frequency. The helix’s own wave speeds up too, which is why the axial mode has a wide band.`,
      `${solved} The product leaves out the strong current near the feed, the wave reflected from the tip, and the ground plane. They change the beamwidth and the sidelobes, and fill in the nulls.`,
    ];
  },
};
