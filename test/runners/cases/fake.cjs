module.exports = require('@polyspawn/testing').fakeBackend();
