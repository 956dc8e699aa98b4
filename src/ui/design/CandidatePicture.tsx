import { memo, type ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { commonScale, sideViewAt } from '../drawing/side-view.ts';

/** The space for the antenna, and the margin around it, in SVG units. */
const FRAME = { width: 320, height: 110 };
const MARGIN = 3;

export type PictureScale = ReturnType<typeof commonScale>;

/** The scale that the pictures of these designs share. */
export const pictureScaleFor = (designs: readonly Design[]): PictureScale => commonScale(designs, FRAME);

/** A candidate seen from the side. It is memoised, because the cards are rendered at each step of the search. */
export const CandidatePicture = memo(function CandidatePicture({
  design,
  scale,
  height,
}: PictureScale & { design: Design }): ReactNode {
  return (
    <svg
      className="drawing candidate-picture"
      viewBox={`0 0 ${FRAME.width + 2 * MARGIN} ${height + 2 * MARGIN}`}
      role="img"
      aria-label="Side view, to the same scale as the other candidates"
    >
      <AntennaShape design={design} view={sideViewAt(design, scale, MARGIN, MARGIN + height / 2)} />
    </svg>
  );
});
