import { lazy, memo, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { clamp } from '../../core/numbers.ts';
import { Boundary } from '../shell/Boundary.tsx';
import type { TermId } from './glossary.ts';
import './term.css';

const Explanation = lazy(() => import('./Explanation.tsx'));

const MARGIN_PX = 8;
/** The delay keeps the tooltip closed when the pointer only passes over a term. */
const HOVER_DELAY_MS = 250;

/** A label that shows its explanation in a tooltip on hover, focus or tap. */
export const Term = memo(function Term({ id, children }: { id: TermId; children: string }): ReactNode {
  const tipId = useId();
  const anchor = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const hoverTimer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [isOpen, setOpen] = useState(false);

  function positionTooltip(): void {
    if (!tip.current || !anchor.current) return;
    const { left, top, bottom } = anchor.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = tip.current;
    style.left = `${clamp(left, [MARGIN_PX, document.documentElement.clientWidth - offsetWidth - MARGIN_PX])}px`;
    style.top = `${bottom + offsetHeight > innerHeight && top > offsetHeight ? top - offsetHeight : bottom}px`;
  }

  useEffect(() => {
    if (!isOpen) return;
    // eslint-disable-next-line baseline-js/use-baseline -- without showPopover, the tooltip still shows
    tip.current?.showPopover?.();
    positionTooltip();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false), options);
    addEventListener(
      'pointerdown',
      ({ target }) => anchor.current?.contains(target as Node) || setOpen(false),
      options,
    );
    addEventListener('scroll', positionTooltip, options);
    // Reposition on any change of size, which includes the message shown if the explanation fails to load.
    const sizes = new ResizeObserver(positionTooltip);
    sizes.observe(tip.current!);
    return () => {
      listening.abort();
      sizes.disconnect();
    };
  }, [isOpen]);

  return (
    <span
      ref={anchor}
      className="term"
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setOpen(false)}
      onPointerEnter={({ pointerType, buttons }) => {
        if (pointerType === 'mouse' && buttons === 0)
          hoverTimer.current = setTimeout(() => setOpen(true), HOVER_DELAY_MS);
      }}
      onPointerLeave={({ pointerType }) => {
        clearTimeout(hoverTimer.current);
        if (pointerType === 'mouse') setOpen(false);
      }}
    >
      <button
        type="button"
        aria-describedby={isOpen ? tipId : undefined}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
      >
        {children}
      </button>
      {isOpen && (
        <span ref={tip} id={tipId} role="tooltip" popover="manual" tabIndex={-1}>
          <Boundary name="The explanation" fallback="…">
            <Explanation id={id} onShown={positionTooltip} />
          </Boundary>
        </span>
      )}
    </span>
  );
});
