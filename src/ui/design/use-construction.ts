import { useShallow } from 'zustand/react/shallow';
import { constructionOf, type Construction } from '../../core/design/design.ts';
import { useStore } from '../../store/store.ts';

/** The wire, reflector and boom of the present design, which the sliders leave alone. */
export const useConstruction = (): Construction =>
  useStore(useShallow((state) => constructionOf(state.design)));
