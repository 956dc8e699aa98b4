import { connectDishSearch } from '../../store/dish-search.ts';
import { connectSearch, type SearchControls } from '../../store/search.ts';
import { POOL } from '../../worker/shared-pool.ts';

// Both searches are connected to the store when the Design view's code is first loaded.
export const SEARCH: SearchControls = connectSearch(POOL);
export const DISH_SEARCH = connectDishSearch(POOL).store;
