import type { LaunchOptions } from "@playwright/test";

/** scripts/lib/test-tools.sh sets CHROMIUM. */
export const launchOptions: LaunchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic"],
};
