// A plain static server for dist/, as any host would be.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export interface Site {
  address: string;
  close: () => void;
}

/** Serves dist/ under `prefix`, which begins and ends with a slash. Port 0 is any free port. */
export async function serveSite(port: number, prefix = "/"): Promise<Site> {
  const server = createServer((request, response) => {
    const path = normalize((request.url ?? "/").split("?")[0] ?? "/");
    const file = path.startsWith(prefix) ? path.slice(prefix.length) || "index.html" : "absent";
    readFile(join("dist", file)).then(
      (body) => response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body),
      () => response.writeHead(404).end("Not found"),
    );
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", resolve),
  );
  const { port: chosen } = server.address() as AddressInfo;
  return { address: `http://127.0.0.1:${String(chosen)}${prefix}`, close: () => server.close() };
}
