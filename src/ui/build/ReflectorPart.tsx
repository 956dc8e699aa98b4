import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { toFlatDxf } from '../../core/formats/flat-dxf.ts';
import { toFlatSvg } from '../../core/formats/flat-svg.ts';
import { trimmed } from '../../core/units/format.ts';
import { reflectorPatternOf } from '../../core/workshop/reflector-pattern.ts';
import { refusalFor } from '../../store/full-wave.ts';
import { printingOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { download } from '../download.ts';
import { useMatch } from '../match/use-match.ts';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import { Cautions } from './Cautions.tsx';
import { FlatPages } from './FlatPages.tsx';
import { formerBaseOf } from './former/mounting.ts';

function Pattern({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const printing = useStore(useShallow(printingOf));
  const { part, problem, stale } = useMatch();
  if (design.network !== 'none' && (stale || !(part ?? problem)))
    return (
      <section className="card form" aria-label="Reflector">
        <p className="hint">The connector’s hole waits for the matching line to be solved.</p>
        <SolverProgress />
      </section>
    );
  const isPrinted = design.core === 'printed';
  const base = formerBaseOf(design, printing);
  const { pieces, leftOut } = reflectorPatternOf(design, part, base);
  const missing = [...leftOut, ...(isPrinted && !base ? ['former'] : [])];
  const stem = `helix-${trimmed(design.frequencyHz / 1e6, 7)}MHz-reflector`;
  return (
    <>
      <section className="card form no-print" aria-label="Reflector">
        <h2>For a cutter</h2>
        <div className="former-files">
          <button onClick={() => download(`${stem}.dxf`, toFlatDxf(pieces), 'image/vnd.dxf')}>
            Flat pattern (.dxf)
          </button>
          <button onClick={() => download(`${stem}.svg`, toFlatSvg(pieces), 'image/svg+xml')}>
            Flat pattern (.svg)
          </button>
        </div>
        <p className="hint">
          In millimetres. Cut only the red layer: blue is for folds, and green for marks.
        </p>
        {missing.length > 0 && (
          <p className="caution" role="alert">
            The pattern lacks holes for the {missing.join(' and the ')}: they have no place on this reflector.
          </p>
        )}
        <Cautions />
      </section>
      <FlatPages
        pieces={pieces}
        unit={unit}
        owner="Reflector’s"
        advice="Cut on heavy lines, and fold on dashed ones. Thin lines are marks."
        detail={(piece) =>
          piece === pieces[0]
            ? 'Seen from the helix’s side. The feed stands at the tick on the centre line. Open the connector’s pilot hole to suit.'
            : 'Roll the wall until its end meets the thin line, on its lap or its strap. Fold the tabs behind the floor. Bond the seam and tabs.'
        }
      />
    </>
  );
}

/** The reflector's flat pattern. `design` holds still through a drag. */
export default function ReflectorPart({ design }: { design: Design }): ReactNode {
  const obstacle = reflectorKindOf(design).isInfinite
    ? 'An infinite plane has no pattern. Choose a disc, a plate or a cup.'
    : refusalFor(design) !== null &&
      'The solver refuses this design, so it has no pattern. The sheet says why.';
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
