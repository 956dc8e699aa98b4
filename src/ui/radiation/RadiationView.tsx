import type { ReactNode } from 'react';
import { backfireLabel } from '../../core/design/polarisation.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { isLossy } from '../../core/design/wire.ts';
import { formatMhz } from '../../core/units/format.ts';
import { axialRatioAngleFigure } from '../../figures/radiation/axial-ratio-angle-figure.ts';
import { axialRatioFigure } from '../../figures/radiation/axial-ratio-figure.ts';
import { currentFigure } from '../../figures/radiation/current-figure.ts';
import { cutFigure } from '../../figures/radiation/cut-figure.ts';
import { pinnedPatterns } from '../../figures/radiation/pinned-patterns.ts';
import { staleUnlessExact } from '../../store/full-wave.ts';
import { useScene } from '../use-scene.ts';
import { More } from '../controls/More.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { Efficiency } from '../readouts/Efficiency.tsx';
import {
  axialRatioText,
  beamwidthText,
  frontToBackText,
  gainText,
  sidelobeText,
  solvedReading,
} from '../readouts/readings.ts';
import { Readout } from '../readouts/Readout.tsx';
import { describeDielectrics, describeConductor } from '../../core/design/material-text.ts';
import { FaultsAbout } from '../review/FaultsAbout.tsx';
import { SolverBar } from '../solver/SolverStatus.tsx';
import { SolidPattern } from './SolidPattern.tsx';
import './radiation.css';

export default function RadiationView(): ReactNode {
  const scene = useScene();
  const { point } = scene;
  const faintInDrag = { ...scene, point: staleUnlessExact(point), sweep: staleUnlessExact(scene.sweep) };
  const detail = (point && backfireLabel(point.design)) ?? undefined;
  const pins = pinnedPatterns(scene);
  return (
    <div className="radiation">
      <div className="radiation-screen">
        <SolverBar>This view shows full-wave results at {formatMhz(scene.design.frequencyHz, 7)}.</SolverBar>
        <FaultsAbout codes={['outside-band', 'off-axis', 'not-circular']} />
        <div className="radiation-cuts">
          <section className="card readouts" aria-label="Readouts">
            <Readout term="gain" label="Gain" readings={[{ ...solvedReading(point, gainText), detail }]} />
            <Readout
              term="beamwidth"
              label="Beamwidth"
              readings={[solvedReading(point, beamwidthText('hpbwDeg'))]}
            />
            <Readout
              term="axialRatio"
              label="Axial ratio"
              readings={[solvedReading(faintInDrag.point, axialRatioText)]}
            />
            <Readout
              term="sidelobe"
              label="Sidelobe level"
              readings={[solvedReading(faintInDrag.point, sidelobeText)]}
            />
            <Readout
              term="frontToBack"
              label="Front-to-back ratio"
              readings={[solvedReading(faintInDrag.point, frontToBackText)]}
            />
          </section>
          <FigureCard figure={cutFigure(scene, 0, pins)} />
          <FigureCard figure={cutFigure(scene, 90, pins)} />
        </div>
        <div className="radiation-ratios">
          <FigureCard figure={axialRatioFigure(faintInDrag, scene.measurements)} />
          <FigureCard figure={axialRatioAngleFigure(faintInDrag, pins)} />
        </div>
      </div>
      <SolidPattern />
      <More label="Current, losses and 10 dB beamwidth">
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
        <div className="figures lone">
          <FigureCard figure={currentFigure(scene)} />
        </div>
      </More>
    </div>
  );
}
