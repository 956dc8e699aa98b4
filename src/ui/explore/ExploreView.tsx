import { lazy, type ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import { antennaInAir } from '../../core/design/dielectric-effect.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { isBackfireDesign } from '../../core/design/models.ts';
import { isLossy } from '../../core/design/wire.ts';
import { canSweep } from '../../core/solver/band-sweep.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { EXPLORE_FIGURES } from '../../figures/explore/explore-figures.ts';
import { gainFigure } from '../../figures/explore/gain-figure.ts';
import type { Subject } from '../../figures/scene.ts';
import { useStore } from '../../store/store.ts';
import { Throttled } from '../Throttled.tsx';
import { HelixPicture } from '../picture/HelixPicture.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { Dimensions } from '../readouts/Dimensions.tsx';
import { performanceReadings } from '../readouts/performance-readings.ts';
import { Readout, type Reading } from '../readouts/Readout.tsx';
import { efficiencyText } from '../../core/design/material-text.ts';
import { PageFaults } from '../review/PageFaults.tsx';
import { Boundary } from '../shell/Boundary.tsx';
import { useSolves, type JobResults } from '../solver/use-jobs.ts';
import { isReshaping } from '../solver/use-planned-sweeps.ts';
import { useScene } from '../use-scene.ts';
import { StatusBar } from './StatusBar.tsx';
import './explore.css';

/** Solves the same helix without its former and radome. It never returns the sweep of an earlier design. */
function useInAir(design: Design, isWanted = true): JobResults<Simulation[]> {
  const isPaused = useStore(isReshaping);
  const antennas = isWanted && hasDielectric(design) ? [antennaInAir(design)].filter(canSweep) : [];
  return useSolves(
    antennas.map((antenna) => ({ antenna, sweep: 'band' })),
    { isPaused },
  );
}

const SOURCE_NAMES = { fullWave: 'Full-wave solver', paper: 'Empirical model (King & Wong)' };

/** The four main results, under a legend that gives each model's colour. */
function Performance({ subject }: { subject: Subject }): ReactNode {
  const { gain, beamwidth, peakGain, band } = performanceReadings(subject);
  const { design, point } = subject;
  const sources: Reading['source'][] = isBackfireDesign(design) ? ['fullWave'] : ['fullWave', 'paper'];
  const shown = (readings: Reading[]): Reading[] => readings.filter(({ source }) => sources.includes(source));
  const loss = point && isLossy(design) && `${efficiencyText(point.result.efficiency)} efficient`;
  return (
    <div className="readouts">
      <p className="source-key">
        {sources.map((source) => (
          <span key={source} data-source={source}>
            {SOURCE_NAMES[source]}
          </span>
        ))}
      </p>
      <Readout
        term="gain"
        label="Gain"
        readings={shown(gain).map((each) =>
          each.source === 'fullWave' && loss
            ? { ...each, detail: each.detail ? `${each.detail}, ${loss}` : loss }
            : each,
        )}
      />
      <Readout term="beamwidth" label="Beamwidth" readings={shown(beamwidth)} />
      <Readout term="peakGain" label="Peak gain" readings={shown(peakGain)} />
      <Readout term="band" label="3 dB band" readings={shown(band)} />
    </div>
  );
}

const DishBar = lazy(() => import('../dish/DishBar.tsx'));
const PlasticBar = lazy(() => import('./PlasticBar.tsx'));

function Summary(): ReactNode {
  const scene = useScene();
  const inAir = useInAir(scene.design);
  return (
    <>
      <div className="showcase">
        <div className="card figure">
          <HelixPicture />
        </div>
        <section className="card summary" aria-label="Readouts">
          <Performance subject={scene} />
          <Dimensions only={['polarisation', 'overallLength', 'circumference']} />
        </section>
      </div>
      {scene.design.dish && (
        <Boundary name="The dish" fallback={null}>
          <DishBar />
        </Boundary>
      )}
      <PageFaults />
      <StatusBar subject={scene} />
      {hasDielectric(scene.design) && (
        <Boundary name="The effect of the plastic" fallback={null}>
          <PlasticBar subject={scene} inAir={inAir} />
        </Boundary>
      )}
    </>
  );
}

function ExploreFigure({ build }: { build: (typeof EXPLORE_FIGURES)[number] }): ReactNode {
  const scene = useScene();
  const inAir = useInAir(scene.design, build === gainFigure);
  return <FigureCard figure={build(scene, inAir.results[0])} />;
}

export const ExploreView = (): ReactNode => (
  <div className="screenful explore">
    <Summary />
    <div className="figures">
      {EXPLORE_FIGURES.map((build, index) => (
        <Throttled key={index} slot={index < 2 ? 1 : 2}>
          <ExploreFigure build={build} />
        </Throttled>
      ))}
    </div>
  </div>
);
