require('./watch-workers.cjs');
require(process.env.TEZGAH_TEST_MAIN);
