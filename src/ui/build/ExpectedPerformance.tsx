import type { ReactNode } from 'react';
import { isBackfireDesign } from '../../core/design/models.ts';
import { POLARISATION, directHandednessOf } from '../../core/design/polarisation.ts';
import { isLossy } from '../../core/design/wire.ts';
import { isDishFeed } from '../../core/dish/dish.ts';
import { lineWarningsOf, vswrThrough } from '../../core/match/match.ts';
import { throughNetwork } from '../../core/match/network.ts';
import { mismatchLossDb } from '../../core/match/transmission-line.ts';
import { fixed } from '../../core/units/format.ts';
import { MODEL_NAMES } from '../../figures/scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import { useStore } from '../../store/store.ts';
import { useMatch } from '../match/use-match.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { performanceReadings } from '../readouts/performance-readings.ts';
import { Qualified } from '../readouts/Qualified.tsx';
import { axialRatioText, solvedReading } from '../readouts/readings.ts';
import type { Reading } from '../readouts/Readout.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';

type PerformanceRow = [label: string, reading: Reading, term: Fact[2]];

/**
 * The performance that the builder should measure. The section's heading names the full-wave solver, so a row states
 * its source only if its value comes from the empirical model. That can happen for gain, beamwidth and band.
 */
export function ExpectedPerformance(): ReactNode {
  const design = useStore((state) => state.design);
  const wave = useFullWave();
  const { gain, beamwidth, band } = performanceReadings({ design, ...wave });
  const [edges] = band as [Reading];
  const match = useMatch();
  const { network, stale } = match;
  const lineWarnings = lineWarningsOf(match);
  const matched = wave.point && { ...wave.point, stale: wave.point.stale || stale };
  const beamEnd = isBackfireDesign(design) ? 'ground plane' : 'open end';
  const isFeed = isDishFeed(design);
  // A feed's own gain, beamwidth, band and polarisation are not those of its dish.
  const beamRows: PerformanceRow[] = [
    ['Polarisation', { source: 'fullWave', value: POLARISATION[directHandednessOf(design)] }, undefined],
    ['Point at the signal', { source: 'fullWave', value: `the ${beamEnd}` }, undefined],
    [isBackfireDesign(design) ? 'Gain, backfire' : 'Gain', gain[0]!, 'gain'],
    ['Beamwidth', beamwidth[0]!, 'beamwidth'],
    ['3 dB gain band', edges.unit ? { ...edges, value: edges.detail!, unit: undefined } : edges, 'band'],
  ];
  const rows: PerformanceRow[] = [
    ...(isFeed ? [] : beamRows),
    [
      isFeed ? 'Axial ratio of the feed' : 'Axial ratio',
      solvedReading(wave.point, axialRatioText),
      'axialRatio',
    ],
    [
      'VSWR at the connector',
      solvedReading(matched, (point) => ({
        value: fixed(vswrThrough(network, design.lineOhm, point), 2),
        warnings: [...point.warnings, ...lineWarnings],
      })),
      'vswr',
    ],
  ];
  if (!isFeed)
    rows.push([
      'Gain after mismatch',
      solvedReading(matched, ({ gainDbic, impedanceOhm, frequencyHz, warnings }) => ({
        value: fixed(
          gainDbic - mismatchLossDb(throughNetwork(impedanceOhm, network, frequencyHz), design.lineOhm),
          1,
        ),
        unit: 'dBic',
        warnings: [...warnings, ...lineWarnings],
      })),
      'realisedGain',
    ]);
  if (isLossy(design) && !isFeed)
    rows.push([
      'Efficiency',
      solvedReading(wave.point, ({ efficiency, warnings }) => ({
        value: `${fixed(100 * efficiency, 1)} %`,
        warnings,
      })),
      undefined,
    ]);
  // Warnings about the matching line are printed beside its dimensions, so they are not repeated here.
  const warningText = joinWarnings(
    rows.flatMap(([, { warnings = [] }]) => warnings).filter((one) => !lineWarnings.includes(one)),
  );
  return (
    <div aria-busy={rows.some(([, { stale }]) => stale)}>
      <Facts
        facts={rows.map(([label, { source, value, unit, warnings = [] }, term]): Fact => [
          label,
          <>
            <Qualified warnings={warnings}>
              {value}
              {unit === '°' ? unit : unit && ` ${unit}`}
            </Qualified>
            {source !== 'fullWave' && <span className="hint"> {MODEL_NAMES[source]}</span>}
          </>,
          term,
        ])}
      />
      {warningText && <p className="hint unreliable">≈ Outside the validated range: {warningText}.</p>}
    </div>
  );
}
