// Browsers offer service workers only over HTTPS and on localhost. Without one, the game still plays online.
navigator.serviceWorker
  ?.register('./sw.js', { updateViaCache: 'none' })
  .catch(() => undefined);
