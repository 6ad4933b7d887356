// The least that an Electron app can be: one window, with what launch-entry.cjs waits for and nothing else.
const { app, BrowserWindow } = require('electron');

app.setPath('userData', require('node:path').join(process.env.TEZGAH_HOME, 'blank'));
app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1440, height: 900, webPreferences: { sandbox: true } });
  window.loadURL('data:text/html,<p role=gridcell class=option>a');
});
