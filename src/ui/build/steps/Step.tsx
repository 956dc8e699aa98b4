import { useState, type ReactNode } from 'react';

/** The body of a numbered step: its drawings, and beside them its instructions. */
export const StepBody = ({ drawing, children }: { drawing: ReactNode; children: ReactNode }): ReactNode => (
  <div className="sheet-columns">
    <div className="stack">{drawing}</div>
    <div className="stack">{children}</div>
  </div>
);

/** A list of instructions. Those that do not apply are falsy, and are left out. */
export const Instructions = ({ items }: { items: readonly ReactNode[] }): ReactNode => (
  <ul className="instructions">
    {items.filter(Boolean).map((item, i) => (
      <li key={i}>{item}</li>
    ))}
  </ul>
);

/** A table that starts collapsed on screen. Its content is always rendered, because the printed sheet includes it. */
export function Folded({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="folded-part" aria-label={title}>
      <h4>
        <button className="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {title}
        </button>
      </h4>
      <div className={isOpen ? undefined : 'paper-only'}>{children}</div>
    </section>
  );
}
