export * from './material-text.ts';
