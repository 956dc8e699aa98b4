import { connectDishSearch } from '../../store/dish-search.ts';
import { connectSearch, type SearchControls } from '../../store/search.ts';
import { POOL } from '../../worker/shared-pool.ts';

// Both searches follow the store from the time that Design first loads.
export const SEARCH: SearchControls = connectSearch(POOL);
export const DISH_SEARCH = connectDishSearch(POOL).store;
