// Keeps every file of one version of the page, so that it opens with no connection.
importScripts("./service-worker-assets.js");

const cachePrefix = `microtube-designer ${registration.scope} `;
const cacheName = cachePrefix + assetsManifest.version;

async function keepThisVersion() {
  const files = assetsManifest.assets.filter(({ url }) => !url.startsWith("service-worker"));
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map(({ url, hash }) => new Request(url, { integrity: hash, cache: "no-cache" })));
}

async function dropOtherVersions() {
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function answer(request) {
  const cache = await caches.open(cacheName);
  return (await cache.match(request.mode === "navigate" ? "index.html" : request)) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(keepThisVersion()));
addEventListener("activate", (event) => event.waitUntil(dropOtherVersions()));
addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
