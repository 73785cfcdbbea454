import { serveSite } from "./static-server.ts";

const { PORT, SITE_PREFIX } = process.env;
// Browser storage belongs to the port, so the same one is tried first each time.
const site = await serveSite(Number(PORT ?? 8080), SITE_PREFIX).catch((error: unknown) => {
  if (PORT !== undefined) throw error;
  return serveSite(0, SITE_PREFIX);
});
console.log(`minsum is at ${site.address} (Ctrl+C stops it)`);
