require('./timeout.cjs')(test, require('@polyspawn/testing').runner);
