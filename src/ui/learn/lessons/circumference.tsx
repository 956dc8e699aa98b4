// Lesson: the normal, axial and higher-order modes of a helix.
import { antennaOf } from '../../../core/design/to-antenna.ts';
import { frequencyAtHz, circumferenceWl } from '../../../core/helix.ts';
import { fixed } from '../../../core/units/format.ts';
import { cutFigure } from '../../../figures/radiation/cut-figure.ts';
import { LESSON_SETUPS } from '../../../store/lessons.ts';
import { HelixPicture } from '../../picture/HelixPicture.tsx';
import { FigureCard } from '../../plot/FigureCard.tsx';
import type { Picture, Lesson } from '../lesson.ts';
import { Antenna, Lobes, outlineOf, scaleToFit } from '../picture-parts.tsx';

const { design: LESSON_DESIGN } = LESSON_SETUPS.circumference;
const MODES = [
  { c: 0.07, name: 'Normal mode', x: 55 },
  { c: 1, name: 'Axial mode', x: 175 },
  { c: 1.9, name: 'Higher modes', x: 303 },
];
const GROUND_Y = 204;

const threeModes: Picture = {
  caption: 'The radiation pattern of one helix at three frequencies.',
  jobs: MODES.map(({ c }) => ({
    antenna: antennaOf(LESSON_DESIGN),
    frequenciesHz: [frequencyAtHz(LESSON_DESIGN, c)],
    pattern: true,
  })),
  Draw: ({ solved }) =>
    MODES.map(({ c, name, x }, i) => {
      const point = solved[i]?.[0];
      return (
        <g key={c} textAnchor="middle">
          {point && (
            <Lobes
              point={point}
              at={[x, GROUND_Y]}
              scale={scaleToFit(outlineOf(point.pattern!), { side: c === 1 ? 62 : 53, up: 194, down: 0 })}
            />
          )}
          <Antenna design={LESSON_DESIGN} at={[x, GROUND_Y]} unitsPerM={130} isUpright />
          <text className="key" x={x} y={GROUND_Y + 21}>
            {name}
          </text>
          <text x={x} y={GROUND_Y + 38}>
            C = {c} λ
          </text>
        </g>
      );
    }),
};

/** A beam further than this from the axis is described as broadside. */
const BROADSIDE_DEG = 60;

/** The values of C/λ at which the normal mode ends, the axial mode starts, and the axial mode starts to fail. */
const NORMAL_MODE_MAX_C = 0.3;
const AXIAL_MODE_MIN_C = 0.75;
const AXIAL_MODE_MAX_C = 1.3;

export const circumference: Lesson = {
  title: 'Why is a turn one wavelength long?',
  question:
    'The same helix can radiate to the side (normal mode) or along its axis (axial mode). How does its circumference decide which?',
  picture: threeModes,
  task: 'Raise the frequency slowly from one end of its slider to the other, and watch the radiation pattern.',
  Show: ({ scene }) => (
    <>
      <section className="card figure">
        <h2>Current and radiation pattern</h2>
        <HelixPicture />
      </section>
      <FigureCard figure={cutFigure(scene, 0)} />
    </>
  ),
  explain({ design }, { beamOnAxis, pattern, directivityDbi, hpbwDeg, axialRatioDb }) {
    const c = circumferenceWl(design, design.frequencyHz);
    const now = `The circumference is now ${fixed(c, 2)} λ.`;
    const { thetaDeg } = pattern.peak;
    const lobe = `The strongest radiation is ${thetaDeg}° from the axis${thetaDeg > BROADSIDE_DEG ? ', out to the side' : ''}, and the directivity on the axis is ${fixed(directivityDbi, 1)} dBi.`;
    if (c < NORMAL_MODE_MAX_C) {
      return [
        `${now} ${lobe}`,
        'This is the normal mode. A turn is so small that the current has almost the same phase all round it. Opposite sides carry the current in opposite directions, so their fields nearly cancel on the axis. The remaining, axial part of the current radiates like a monopole: normal to the axis while the wire is short, and in a cone when it is long. Raise the frequency further.',
      ];
    }
    if (c < AXIAL_MODE_MIN_C) {
      return [
        `${now} ${lobe}`,
        `This is the transition between the normal and axial modes. The fields from opposite sides of a turn no longer cancel, but they are not yet in phase. Most of the wave is reflected from the tip, so the current is a standing wave, and lobes come and go as the wire passes through its resonances. The axial ratio is ${fixed(axialRatioDb, 0)} dB; circular polarisation would be 0 dB. Raise the frequency further.`,
      ];
    }
    if (beamOnAxis) {
      return [
        `${now} There is a beam along the axis, with a directivity of ${fixed(directivityDbi, 1)} dBi and a half-power beamwidth of ${fixed(hpbwDeg, 0)}°.`,
        c < AXIAL_MODE_MAX_C
          ? 'This is the axial mode. Half a turn is about half a wavelength, so the current reverses its phase just as the wire reverses its direction, and the fields from opposite sides add. The wave also reaches each turn nearly in phase with the field from the turns behind it, so the helix acts as an end-fire array. Raise the frequency further to find the upper limit of this mode.'
          : 'This is the upper limit of the axial mode. The turns are drifting out of phase, and the sidelobes are taking power from the main beam. Raise the frequency further.',
      ];
    }
    return [
      `${now} The main beam has broken up. ${lobe}`,
      'Higher-order modes now dominate. The phase changes so quickly along the wire that the fields of the turns cancel on the axis and add in other directions, which gives a conical or multi-lobed pattern. The axial mode therefore needs a circumference of about 0.75 λ to 1.25 λ.',
    ];
  },
};
