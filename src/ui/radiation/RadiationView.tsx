import type { ReactNode } from 'react';
import { backfireLabel } from '../../core/design/polarisation.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { isLossy } from '../../core/design/wire.ts';
import { isDrawn } from '../../core/formats/measurement.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import { axialRatioFigure } from '../../figures/radiation/axial-ratio-figure.ts';
import { currentFigure } from '../../figures/radiation/current-figure.ts';
import { cutFigure } from '../../figures/radiation/cut-figure.ts';
import { useScene } from '../use-scene.ts';
import { More } from '../controls/More.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { Efficiency } from '../readouts/Efficiency.tsx';
import { axialRatioText, gainText, solvedReading, beamwidthText } from '../readouts/readings.ts';
import { Readout } from '../readouts/Readout.tsx';
import { describeDielectrics, describeConductor } from '../readouts/material-text.ts';
import { FaultsAbout } from '../review/FaultsAbout.tsx';
import { SolverBar } from '../solver/SolverStatus.tsx';
import { SolidPattern } from './SolidPattern.tsx';

export default function RadiationView(): ReactNode {
  const scene = useScene();
  const { point } = scene;
  const detail = (point && backfireLabel(point.design)) ?? undefined;
  const axialRatio = <FigureCard figure={axialRatioFigure(scene, scene.measurements)} />;
  const isRatioMeasured = scene.measurements.some((each) => each.against === 'axialRatio' && isDrawn(each));
  return (
    <div className="screenful">
      <section className="card readouts" aria-label="Readouts">
        <Readout term="gain" label="Gain" readings={[{ ...solvedReading(point, gainText), detail }]} />
        <Readout
          term="beamwidth"
          label="Beamwidth"
          readings={[solvedReading(point, beamwidthText('hpbwDeg'))]}
        />
        <Readout term="axialRatio" label="Axial ratio" readings={[solvedReading(point, axialRatioText)]} />
        <Readout
          term="sidelobe"
          label="Sidelobe level"
          readings={[
            solvedReading(point, ({ pattern: { sidelobeDb }, beamOnAxis, warnings }) =>
              !beamOnAxis
                ? { value: 'Off axis' }
                : sidelobeDb === null
                  ? { value: 'None' }
                  : { value: fixed(sidelobeDb, 1), unit: 'dB', warnings },
            ),
          ]}
        />
        <Readout
          term="frontToBack"
          label="Front-to-back ratio"
          readings={[
            solvedReading(point, ({ pattern: { frontToBackDb }, warnings }) =>
              frontToBackDb === null
                ? { value: 'No back lobe', detail: 'infinite ground plane' }
                : { value: fixed(frontToBackDb, 1), unit: 'dB', warnings },
            ),
          ]}
        />
      </section>
      <SolverBar>
        Results are from the full-wave solver, at {formatMhz(scene.design.frequencyHz, 7)}.
      </SolverBar>
      <FaultsAbout codes={['outside-band', 'off-axis', 'not-circular']} />
      {isRatioMeasured && <div className="figures lone">{axialRatio}</div>}
      <div className="figures tall patterns">
        <FigureCard figure={cutFigure(scene, 0)} />
        <FigureCard figure={cutFigure(scene, 90)} />
        <SolidPattern />
      </div>
      <More label={`${isRatioMeasured ? 'Current' : 'Axial ratio, current'}, losses and 10 dB beamwidth`}>
        <section className="card readouts" aria-label="More readouts">
          <Readout
            term="beamwidth10"
            label="10 dB beamwidth"
            readings={[solvedReading(point, beamwidthText('beamwidth10DbDeg'))]}
          />

          <p className="status-text">
            {isLossy(scene.design) ? (
              <>
                <Efficiency />, with {describeConductor(scene.design)}.
              </>
            ) : (
              'The winding is a perfect conductor.'
            )}{' '}
            The model includes{' '}
            {hasDielectric(scene.design) ? describeDielectrics(scene.design) : 'no plastic'}. It assumes a
            lossless reflector and an ideal feed.
          </p>
        </section>
        <div className={isRatioMeasured ? 'figures lone' : 'figures'}>
          {!isRatioMeasured && axialRatio}
          <FigureCard figure={currentFigure(scene)} />
        </div>
      </More>
    </div>
  );
}
