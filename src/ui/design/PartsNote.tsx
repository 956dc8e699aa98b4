import type { ReactNode } from 'react';
import { stockPipeOf } from '../../core/antenna/stock-pipe.ts';
import type { Construction, Design } from '../../core/design/design.ts';
import { dielectricParts } from '../../core/design/dielectric.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { POLARISATION } from '../../core/design/polarisation.ts';
import { windingThicknessM } from '../../core/workshop/cutting-sizes.ts';
import { wavelengthM } from '../../core/helix.ts';
import { SMALL_REFLECTOR_WL } from '../../core/search/parts-problems.ts';
import type { Specification } from '../../core/search/specification.ts';
import { overridesParts, centreHz, type DesignRequest } from '../../core/search/request.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { describeDielectricPart, describeConductor } from '../../core/design/material-text.ts';
import { UNSHAPED } from '../../core/design/shaping.ts';

const withSize = (metres: number | null, words: string, unit: LengthUnit): string =>
  metres === null ? words : `${formatLength(metres, unit, 3)} ${words}`;

/** The name of the stock pipe, or otherwise the diameter of the pipe, rod or mandrel that carries the winding. */
export function describeMandrel(design: Design, unit: LengthUnit): string {
  const outsideM = design.diameterM - windingThicknessM(design);
  const pipe = design.core === 'pipe' ? stockPipeOf(design.coreDiameterM, design.coreWallM) : undefined;
  return pipe?.name ?? formatLength(outsideM, unit);
}

function describeParts(parts: Construction, unit: LengthUnit, request: DesignRequest): string {
  const isCoreSized = !overridesParts(request);
  const { hasBoom, handedness } = parts;
  const reflector = reflectorKindOf(parts);
  return [
    withSize(parts.tapeWidthM ?? parts.wireDiameterM, describeConductor(parts), unit),
    ...dielectricParts(parts).map((part) => {
      const isSized = part === 'radome' || (isCoreSized && parts.core !== 'printed');
      return withSize(isSized ? parts[`${part}DiameterM`] : null, describeDielectricPart(parts, part), unit);
    }),
    ...(request.widestM === null
      ? [withSize(reflector.isInfinite ? null : parts.reflectorSizeM, reflector.noun, unit)]
      : []),
    ...(hasBoom ? ['boom'] : []),
    POLARISATION[handedness],
  ].join(', ');
}

/** Lists the parts that the search uses. It is shown before there are any results. */
export function PartsNote({
  specification: { request, parts, unit },
}: {
  specification: Specification;
}): ReactNode {
  const { construction } = parts[0]!;
  const frequencyHz = centreHz(request);
  const mandrels = parts.flatMap((each) =>
    each.diameterM === undefined
      ? []
      : describeMandrel(
          {
            ...each.construction,
            ...UNSHAPED,
            diameterM: each.diameterM,
            pitchDeg: 12,
            turns: 1,
            frequencyHz,
          },
          unit,
        ),
  );
  const { reflectorSizeM } = construction;
  const widthWl = reflectorKindOf(construction).isInfinite
    ? null
    : reflectorSizeM && reflectorSizeM / wavelengthM(frequencyHz);
  return (
    <>
      <p className="hint" role="note" aria-label="Parts">
        {overridesParts(request)
          ? `Designs are wound on ${mandrels.join(' or ')}. Other parts:`
          : 'Your parts:'}{' '}
        {describeParts(construction, unit, request)}.
        {request.widestM !== null && ' The search chooses the reflector.'}
      </p>
      {widthWl !== null && widthWl < SMALL_REFLECTOR_WL && (
        <p className="hint unreliable">
          The reflector is only {fixed(widthWl, 2)} λ across. Widen it under Construction.
        </p>
      )}
    </>
  );
}
