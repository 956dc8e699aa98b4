// Usage: npm run bench [-- page | study | solver | match | tuning | command | against-release | optimiser]
const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['page', 'study', 'solver', 'match', 'tuning', 'command', 'against-release', 'optimiser'];
for (const part of parts) await import(`./${part}.js`);
