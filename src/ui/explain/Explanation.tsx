import { useContext, useLayoutEffect, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { dishOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { useMatch } from '../match/use-match.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { glossaryFor, type TermId } from './glossary.ts';
import { TermSubject } from './term-subject.ts';
import { Tex } from './Tex.tsx';

/** A term's definition and its typeset equations. This module is loaded on first use, because it brings in KaTeX. */
export default function Explanation({ id, onShown }: { id: TermId; onShown: () => void }): ReactNode {
  const current = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { lineOhm } = useStore((state) => state.design);
  const dish = useStore(useShallow(dishOf));
  const subject = useContext(TermSubject);
  const { point, sweep } = useFullWave();
  const { network } = useMatch();
  const { text, equations } = glossaryFor({
    design: subject ?? current,
    point: !subject && point?.stale === false ? point.result : null,
    summary: !subject && sweep?.stale === false ? sweep.summary : null,
    unit,
    network,
    lineOhm,
    dish,
  })[id];
  useLayoutEffect(onShown);
  return (
    <>
      {text}
      {equations.map((line, index) => {
        if (!line) return null;
        if (typeof line !== 'string')
          return (
            <span key={index} className="equation">
              {line.note}
            </span>
          );
        return <Tex key={index}>{line}</Tex>;
      })}
    </>
  );
}
