import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import type { Base } from '../../core/workshop/former/base.ts';
import { mountingWords } from './former/mounting.ts';
import { feedHoleWords, plasticFacts } from './plastic-facts.ts';
import { stripRoomWords } from './strip-room.ts';

/** The foot of the sheet: the plastic that was solved, and a warning against any other. */
export function PlasticNote({
  design,
  base,
  length,
}: {
  design: Design;
  base: Base | null;
  length: (metres: number) => string;
}): ReactNode {
  const hole = feedHoleWords(design, length);
  const mounting = base && mountingWords(design, base, length);
  return (
    <p className="caution plastic-note">
      <span>
        {plasticFacts(design, length).map(([name, sizes]) => (
          <span key={name}>
            <strong>The {name}:</strong> {sizes}.{' '}
          </span>
        ))}
        {mounting && `${mounting} `}
        {hole && `${hole} `}
        {stripRoomWords(design, length).map((words) => `${words} `)}
        {design.core === 'air' ? (
          <>
            <strong>Take the mandrel out.</strong> A former that stays in lowers the band: choose it under
            Construction. Wire springs back off a mandrel, so measure the diameter afterwards.
          </>
        ) : (
          'Other plastic, or another wall, moves the band.'
        )}
      </span>
    </p>
  );
}
