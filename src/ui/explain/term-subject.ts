import { createContext } from 'react';
import type { Design } from '../../core/design/design.ts';

/** The design whose numbers go into explanations, where that is not the present one. */
export const TermSubject = createContext<Design | null>(null);
