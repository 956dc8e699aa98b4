export * from './reshape.ts';
