export * from './materials.ts';
