import type { ReactNode } from 'react';
import { stripRimM } from '../../../core/antenna/strip-surface.ts';
import type { Design } from '../../../core/design/design.ts';
import type { Former, Solid } from '../../../core/workshop/former/former.ts';
import { formerSummary, sectionColour } from '../../../figures/build/former-figure.ts';
import { COPPER, geometryOf } from '../../../figures/geometry/antenna-geometry.ts';
import { PALETTES } from '../../../figures/palette.ts';
import { useStore } from '../../../store/store.ts';

type HorizontalProjection = (xMm: number, yMm: number) => number;

/** An SVG path of the triangles that face the viewer, which together fill the solid's silhouette. */
function outlineOf({ positionsMm, triangles }: Solid, across: HorizontalProjection): string {
  const corner = (index: number): [number, number] => {
    const at = 3 * triangles[index]!;
    return [across(positionsMm[at]!, positionsMm[at + 1]!), -positionsMm[at + 2]!];
  };
  let path = '';
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [corner(i), corner(i + 1), corner(i + 2)];
    if ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-4)
      path += `M${[...a, ...b, ...c].map((mm) => mm.toFixed(2)).join(' ')}Z`;
  }
  return path;
}

/** A 2D view of the former, perpendicular to its first rib, for browsers without WebGL. */
export function FormerSide({ design, former }: { design: Design; former: Former }): ReactNode {
  const palette = PALETTES[useStore((state) => state.theme)];
  const ribRad = ((design.handedness === 'left' ? -1 : 1) * Math.PI) / design.ribCount;
  const across: HorizontalProjection = (x, y) => x * Math.cos(ribRad) + y * Math.sin(ribRad);
  const { wireM, wireDiameterM, strip } = geometryOf(design);
  const { positionsMm, topMm } = former.whole;
  const halfMm = positionsMm.reduce(
    (max, xMm, i) => (i % 3 === 0 ? Math.max(max, Math.hypot(xMm, positionsMm[i + 1]!)) : max),
    0,
  );
  return (
    <figure className="card figure">
      <h2>The former, with its wire</h2>
      <svg
        className="former-side"
        viewBox={`${-halfMm} ${-topMm} ${2 * halfMm} ${topMm}`}
        role="img"
        aria-label={formerSummary(design, former)}
      >
        {former.sections.map((section, i) => (
          <path key={i} d={outlineOf(section, across)} fill={sectionColour(i, palette)} />
        ))}
        <polyline
          points={wireM.map(([x, y, z]) => `${1000 * across(x, y)},${-1000 * z}`).join(' ')}
          strokeWidth={1000 * wireDiameterM}
        />
        {strip.length > 0 && (
          <polygon
            points={stripRimM(strip)
              .map(([x, y, z]) => `${1000 * across(x, y)},${-1000 * z}`)
              .join(' ')}
            fill={COPPER}
            stroke={COPPER}
            strokeWidth={0.3}
          />
        )}
      </svg>
      <figcaption>
        Side view, to scale. The 3D view needs WebGL, which is not available in this browser.
      </figcaption>
    </figure>
  );
}
