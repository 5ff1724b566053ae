/* global BUILD */
// The service worker of a static build, which puts `BUILD` before this: { version, files }.
const SCOPE = self.registration.scope;
// Other games may share this origin.
const PREFIX = `tilewright ${SCOPE} `;
const CACHE = PREFIX + BUILD.version;
const PAGE = `${SCOPE}index.html`;
const PATIENCE_MS = 3000;

const ownCaches = async () =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function install() {
  const cache = await caches.open(CACHE);
  const addresses = BUILD.files.map(
    (file) => SCOPE + file.replace(/[%#?]/g, encodeURIComponent),
  );
  await cache.addAll(
    addresses.map((address) => new Request(address, { cache: 'no-cache' })),
  );
  await self.skipWaiting();
}

// The build before this one stays, for the pages of it that are still open.
async function activate() {
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function cached(address) {
  for (const cacheName of [CACHE, ...(await ownCaches())]) {
    const response = await caches.match(address, {
      cacheName,
      ignoreSearch: true,
      ignoreVary: true,
    });
    if (response) return response;
  }
  return undefined;
}

// From the network first, so that a reload brings a new build.
async function page(request) {
  const fresh = fetch(request, { cache: 'no-cache' }).catch(() => undefined);
  const prompt = await Promise.race([
    fresh,
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  if (prompt && prompt.status < 400) return prompt;
  const kept = await cached(PAGE);
  // A copy, as a host may have redirected index.html, and a page cannot be answered with that.
  return kept
    ? new Response(kept.body, kept)
    : ((await fresh) ?? Response.error());
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(SCOPE)) return;
  const isPage = [SCOPE, PAGE].includes(request.url.split(/[?#]/)[0]);
  event.respondWith(
    isPage
      ? page(request)
      : cached(request.url).then((kept) => kept ?? fetch(request)),
  );
});
