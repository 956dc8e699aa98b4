// Usage: npm run bench [-- page | solver]
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['page', 'solver'];
for (const part of parts) await import(`./${part}.js`);
