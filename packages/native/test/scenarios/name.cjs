const polyspawn = require('../../dist/index.cjs');

console.log(polyspawn.backend.name, polyspawn.runSync('echo', ['ran']).stdout);
