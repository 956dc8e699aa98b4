export * from './PlasticFields.tsx';
