export * from './stock-conductors.ts';
