import { createContext } from 'react';
import type { Design } from '../../core/design/design.ts';

/** The design whose values the explanations show, such as a candidate on a card. Null means the current design. */
export const TermSubject = createContext<Design | null>(null);
