import fc from 'fast-check';

fc.configureGlobal({ seed: 20090512, numRuns: 100 });
