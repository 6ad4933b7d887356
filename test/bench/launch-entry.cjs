// Starts the app as it is, and prints a line once a frame has been drawn with the text and the first token's parses.
const { app } = require('electron');

function usable() {
  return new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector('[role=gridcell]') || !document.querySelector('.option')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(resolve));
    };
    const observer = new MutationObserver(look);
    observer.observe(document, { subtree: true, childList: true });
    look();
  });
}

app.on('web-contents-created', (_, contents) => {
  contents.once('dom-ready', async () => {
    await contents.mainFrame.executeJavaScript(`(${usable})()`);
    console.log('usable');
    app.quit();
  });
});

require(process.env.TEZGAH_TEST_MAIN);
