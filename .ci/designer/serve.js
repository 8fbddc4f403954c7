// Serves a published site on loopback, under a folder of its own as a static host might, and counts what it sends.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const prefix = "/designer/";

export async function serve(folder) {
  const bytesSent = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const path = join(folder, pathname.slice(prefix.length) || "index.html");
    if (!pathname.startsWith(prefix) || !existsSync(path)) {
      response.writeHead(404).end();
      return;
    }

    const isPacked = existsSync(`${path}.br`);
    const body = readFileSync(isPacked ? `${path}.br` : path);
    bytesSent.set(path, body.length);
    response.setHeader("Content-Type", types[extname(path)] ?? "application/octet-stream");
    response.setHeader("Content-Encoding", isPacked ? "br" : "identity");
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    bytes: () => [...bytesSent.values()].reduce((sum, size) => sum + size, 0),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
