import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { launchOptions } from "../scripts/lib/chromium.ts";
import { serveSite } from "../scripts/lib/static-server.ts";
import { orders } from "./orders.ts";
import { dice, frames, reading, redraw, weight } from "./page.ts";
import { large, solver, tenfold } from "./solver.ts";

const wanted = process.argv.slice(2);
const site = await serveSite(0);
const browser = await chromium.launch(launchOptions);
console.log(`Chromium ${browser.version()}, ${String(cpus().length)} × ${cpus()[0]?.model ?? "unknown"}`);
const sections = { solver, large, tenfold, orders, redraw, frames, dice, reading, weight };
for (const [name, section] of Object.entries(sections)) {
  if (wanted.length === 0 || wanted.includes(name)) await section({ browser, address: site.address });
}
await browser.close();
site.close();
