export { formerFaults } from './review.ts';
