const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** On older versions better-sqlite3 crashes the process. */
exports.isRecentNode = () => Number.parseInt(process.versions.node, 10) >= 22;

/** The executable of the optional `node` package, if that is installed. */
exports.bundledNode = () => {
  try {
    const folder = dirname(require.resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
};
