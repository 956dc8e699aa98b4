export * from './antenna.ts';
