export { withPartName as namingPart, partOfField } from './remedy.ts';
