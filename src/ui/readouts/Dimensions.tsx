import type { ReactNode } from 'react';
import { spacingAtM } from '../../core/antenna/winding.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { wavelengthM } from '../../core/helix.ts';
import { extent } from '../../core/numbers.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Facts, type Fact } from './Facts.tsx';

/** Formats one value, or a range if the winding is not uniform. A range shows its unit only once. */
const formatSpan = (low: string, high: string): string =>
  low === high ? high : `${low.replace(/\s\D+$/, '')}–${high}`;

/** The winding's main dimensions. `only` selects some of them by their glossary terms. */
export function Dimensions({ only }: { only?: readonly Fact[2][] }): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { stretches, start, end, diametersM, isUniform } = windingOfDesign(design);
  const lambdaM = wavelengthM(design.frequencyHz);
  const c = (diameterM: number): string =>
    fixed((Math.PI * diameterM) / lambdaM, diametersM[0] === diametersM[1] ? 3 : 2);
  const spacing = (metres: number): string =>
    isUniform ? formatLength(metres, unit) : formatLength(metres, unit, 3);
  const spacingsM = extent(stretches.flatMap(({ from, to }) => [spacingAtM(from), spacingAtM(to)]));
  const lengthM = end.heightM - start.heightM;
  const facts: Fact[] = [
    ['C/λ', formatSpan(c(diametersM[0]), c(diametersM[1])), 'circumference'],
    ['Spacing', formatSpan(spacing(spacingsM[0]), spacing(spacingsM[1])), 'spacing'],
    ['Length', `${formatLength(lengthM, unit)} · ${fixed(lengthM / lambdaM, 2)} λ`, 'length'],
    ['Wire length', formatLength(end.distanceM, unit), 'wireLength'],
  ];
  return <Facts layout="row" facts={facts.filter(([, , term]) => !only || only.includes(term))} />;
}
