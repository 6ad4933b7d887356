// Upgrades the project that it is given. It says when it starts, and then how many milliseconds that took.
import { writeSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { openDatabase } from '../../src-main/project/database-file.ts';
import { NEXT_MIGRATIONS } from './next-format.ts';

new Sqlite(':memory:').close(); // Loads the addon, which is not part of the time.
writeSync(1, 'starting\n');
const start = performance.now();
openDatabase(process.argv[2], { migrations: NEXT_MIGRATIONS }).database.close();
writeSync(1, `${performance.now() - start}\n`);
