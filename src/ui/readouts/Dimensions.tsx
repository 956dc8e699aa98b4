import type { ReactNode } from 'react';
import { axialLengthM, circumferenceWl, lengthWl, spacingM, windingLengthM } from '../../core/helix.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Facts } from './Facts.tsx';

export function Dimensions(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  return (
    <Facts
      layout="row"
      facts={[
        ['C/λ', fixed(circumferenceWl(design, design.frequencyHz), 3), 'circumference'],
        ['Spacing', formatLength(spacingM(design), unit), 'spacing'],
        [
          'Length',
          `${formatLength(axialLengthM(design), unit)} · ${fixed(lengthWl(design, design.frequencyHz), 2)} λ`,
          'length',
        ],
        ['Wire length', formatLength(windingLengthM(design), unit), 'wireLength'],
      ]}
    />
  );
}
