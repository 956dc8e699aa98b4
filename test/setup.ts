import fc from 'fast-check';

fc.configureGlobal({ seed: 1980, numRuns: 100 });
