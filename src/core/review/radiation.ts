export { CIRCULAR_DB } from './fault.ts';
