import { useState, type ReactNode } from 'react';

interface MoreProps {
  label: string;
  /** True if the section contains a setting that the user has changed. The section then starts open. */
  isInUse?: boolean;
  children: ReactNode;
}

/** A collapsible section. Its children are mounted only while it is open, so they request no solves until then. */
export function More({ label, isInUse = false, children }: MoreProps): ReactNode {
  const [chosen, setOpen] = useState<boolean>();
  const isOpen = chosen ?? isInUse;
  return (
    <details
      className="more"
      open={isOpen}
      onToggle={({ currentTarget: details }) => {
        setOpen(details.open);
        // A section at the bottom of the screen would otherwise open out of sight.
        if (details.open && details.contains(document.activeElement))
          requestAnimationFrame(() => details.scrollIntoView({ block: 'nearest' }));
      }}
    >
      <summary>{label}</summary>
      {isOpen && <div className="more-body">{children}</div>}
    </details>
  );
}
