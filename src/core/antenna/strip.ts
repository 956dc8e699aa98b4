export * from './strip-surface.ts';
