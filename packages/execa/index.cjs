module.exports = require('polyspawn/execa');
