import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { toFlatDxf } from '../../core/formats/flat-dxf.ts';
import { toFlatSvg } from '../../core/formats/flat-svg.ts';
import { reflectorPatternOf } from '../../core/workshop/reflector-pattern.ts';
import { refusalFor } from '../../store/full-wave.ts';
import { printingOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { download } from '../download.ts';
import { reflectorFileStem } from '../../core/formats/design-label.ts';
import { useMatch } from '../match/use-match.ts';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import { Cautions } from './Cautions.tsx';
import { FlatPages } from './FlatPages.tsx';
import { formerBaseOf } from '../../core/review/former-refusal.ts';

function Pattern({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const printing = useStore(useShallow(printingOf));
  const { part, problem, stale } = useMatch();
  if (design.network !== 'none' && (stale || !(part ?? problem)))
    return (
      <section className="card form" aria-label="Reflector">
        <p className="hint">
          The pattern will appear when the matching line is solved, because the line sets the position of the
          connector hole.
        </p>
        <SolverProgress />
      </section>
    );
  const isPrinted = design.core === 'printed';
  const base = formerBaseOf(design, printing);
  const { pieces, leftOut } = reflectorPatternOf(design, part, base);
  const stem = reflectorFileStem(design, unit);
  return (
    <>
      <section className="card form no-print" aria-label="Reflector">
        <h2>Cutting files</h2>
        <div className="former-files">
          <button onClick={() => download(`${stem}.dxf`, toFlatDxf(pieces), 'image/vnd.dxf')}>
            Flat pattern (.dxf)
          </button>
          <button onClick={() => download(`${stem}.svg`, toFlatSvg(pieces), 'image/svg+xml')}>
            Flat pattern (.svg)
          </button>
        </div>
        <p className="hint">
          The files are in millimetres. Cut only the red layer. Blue lines are folds, and green lines are
          guides.
        </p>
        {leftOut.length > 0 && (
          <p className="caution" role="alert">
            The pattern omits holes for the {leftOut.join(' and the ')}, because they do not fit on this
            reflector.
          </p>
        )}
        {isPrinted && !base && (
          <p className="caution" role="alert">
            The pattern omits holes for the former, because this former cannot be printed.
          </p>
        )}
        <Cautions />
      </section>
      <FlatPages
        pieces={pieces}
        unit={unit}
        titlePrefix="Reflector"
        advice="Cut on the thick lines and fold on the dashed lines. Thin lines are guides."
        detail={(piece) =>
          piece === pieces[0]
            ? 'Seen from the helix side. The tick on the centre line marks the feed point. Enlarge the pilot hole to fit your connector.'
            : 'Roll the wall until its end meets the thin line on the overlap or strap. Fold the tabs behind the base. Bond the seam and tabs.'
        }
      />
    </>
  );
}

/** The reflector's flat pattern. The caller keeps `design` unchanged during a drag. */
export default function ReflectorPart({ design }: { design: Design }): ReactNode {
  const obstacle = reflectorKindOf(design).isInfinite
    ? 'An infinite ground plane has no flat pattern. Choose a disc, a square plate or a cup.'
    : refusalFor(design) !== null &&
      'There is no flat pattern, because the solver cannot model this design. The build sheet gives the reason.';
  return (
    <div className="sheets">
      {obstacle ? (
        <p className="caution" role="alert">
          {obstacle}
        </p>
      ) : (
        <Pattern design={design} />
      )}
    </div>
  );
}
