import type { ReactNode } from 'react';
import { spacingAtM } from '../../core/antenna/winding.ts';
import { POLARISATION, directHandednessOf } from '../../core/design/polarisation.ts';
import { ignoringBend } from '../../core/design/shaping.ts';
import { overallLengthM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { wavelengthM } from '../../core/helix.ts';
import { extent } from '../../core/numbers.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Facts, type Fact } from './Facts.tsx';

/** Formats one value, or a range if the winding is not uniform. A range shows its unit only once. */
const formatSpan = (low: string, high: string): string =>
  low === high ? high : `${low.replace(/\s\D+$/, '')}–${high}`;

type Dimension = 'circumference' | 'spacing' | 'length' | 'wireLength' | 'overallLength' | 'polarisation';

const WINDING_DIMENSIONS: readonly Dimension[] = ['circumference', 'spacing', 'length', 'wireLength'];

/** A row of values that follow from the geometry alone. By default, they are the winding's main dimensions. */
export function Dimensions({ only = WINDING_DIMENSIONS }: { only?: readonly Dimension[] }): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { start, end, diametersM } = windingOfDesign(design);
  const { stretches, isUniform } = windingOfDesign(ignoringBend(design));
  const lambdaM = wavelengthM(design.frequencyHz);
  const c = (diameterM: number): string =>
    fixed((Math.PI * diameterM) / lambdaM, diametersM[0] === diametersM[1] ? 3 : 2);
  const spacing = (metres: number): string =>
    isUniform ? formatLength(metres, unit) : formatLength(metres, unit, 3);
  const spacingsM = extent(stretches.flatMap(({ from, to }) => [spacingAtM(from), spacingAtM(to)]));
  const lengthM = end.heightM - start.heightM;
  const facts: Record<Dimension, Fact> = {
    circumference: ['C/λ', formatSpan(c(diametersM[0]), c(diametersM[1])), 'circumference'],
    spacing: ['Spacing', formatSpan(spacing(spacingsM[0]), spacing(spacingsM[1])), 'spacing'],
    length: ['Length', `${formatLength(lengthM, unit)} · ${fixed(lengthM / lambdaM, 2)} λ`, 'length'],
    wireLength: ['Wire length', formatLength(end.distanceM, unit), 'wireLength'],
    overallLength: ['Overall length', formatLength(overallLengthM(design), unit), 'overallLength'],
    polarisation: [
      design.dish ? 'Feed polarisation' : 'Polarisation',
      POLARISATION[directHandednessOf(design)],
    ],
  };
  return <Facts layout="row" facts={only.map((name) => facts[name])} />;
}
