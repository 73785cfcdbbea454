import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.ts";

// The release build is served from a sub-path, as a course site would serve it.
const port = process.env.TEST_PORT ?? "8719";
const prefix = "/courses/algorithms/";

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  // A stray `test.only` would pass by leaving the rest out.
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}${prefix}`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    launchOptions,
  },
  webServer: {
    command: "tsx scripts/lib/serve.ts",
    port: Number(port),
    env: { PORT: port, SITE_PREFIX: prefix },
  },
});
