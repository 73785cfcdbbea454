// What the benchmarks share: a page on the release build, and ways to time and print.
import type { Browser, Page } from "@playwright/test";
import { spawnSync } from "node:child_process";

export interface Bench {
  browser: Browser;
  address: string;
}

export interface Solve {
  /** Greedy and the LP, inside the worker. */
  seconds: number;
  /** From picking the file to the finished picture. */
  wholeSeconds: number;
  megabytes: number;
  accuracy: string;
}

/** What the page has once it has read a file, and once every figure of that file is final. */
export const FILE_READ = ".source select";
export const FILE_SOLVED = `body[data-status=ready] ${FILE_READ}`;

export const instance = (name: string): string => `benches/instances/${name}.txt`;

export function quantile(values: number[], share: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN
  );
}

export async function repeat<T>(times: number, measure: () => Promise<T> | T): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await measure());
  return results;
}

export function printTable(title: string, header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

export const ms = (seconds: number): string => `${(seconds * 1000).toFixed(seconds < 0.02 ? 1 : 0)} ms`;

/** Runs `use` on a newly opened Lab, with its own storage and workers. */
export async function withLab<T>(bench: Bench, use: (page: Page) => Promise<T>): Promise<T> {
  const page = await bench.browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  // tsx names the functions that are sent to the page with a helper of its own.
  await page.addInitScript("window.__name = (target) => target");
  await page.goto(bench.address);
  await page.locator("body[data-status=ready]").waitFor();
  // The page warms its solver up just after loading, sooner than anyone has picked a file.
  await page.waitForTimeout(1500);
  return use(page).finally(() => page.close());
}

/** Picks a file, and returns the seconds until an element matches `selector` and has been drawn. */
export async function timeUpload(page: Page, file: string, selector: string): Promise<number> {
  const timing = await page.evaluateHandle((wanted) => {
    const done = new Promise<number>((resolve) => {
      addEventListener(
        "change",
        () => {
          const start = performance.now();
          const look = (): unknown =>
            document.querySelector(wanted)
              ? resolve((performance.now() - start) / 1000)
              : requestAnimationFrame(look);
          requestAnimationFrame(look);
        },
        { once: true, capture: true },
      );
    });
    return { done };
  }, selector);
  await page.locator("input[type=file]").setInputFiles(file);
  return timing.evaluate(({ done }) => done);
}

/** Presses Open file, which fetches the readers, and takes a second to find the file. */
async function browse(page: Page): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open file" }).click();
  await chooser;
  await page.waitForTimeout(1000);
}

export function solveInPage(bench: Bench, name: string, isBrowsed = false): Promise<Solve> {
  return withLab(bench, async (page) => {
    if (isBrowsed) await browse(page);
    const wholeSeconds = await timeUpload(page, instance(name), FILE_SOLVED);
    const figures = page.locator("[data-seconds]");
    const remark = await page.locator(".cost .remark p").last().textContent();
    return {
      seconds: Number(await figures.getAttribute("data-seconds")),
      wholeSeconds,
      megabytes: Number(await figures.getAttribute("data-memory")) / 1e6,
      accuracy: /exact|within [\d.]+%/.exec(remark ?? "")?.[0] ?? "",
    };
  });
}

/** The parts of `solve --json` that the benchmarks read. */
export interface Report {
  lp: { lower: number; upper: number; status: string };
  cost: {
    greedy: number;
    expected: number;
    best: number;
    optimum: number | null;
    derandomized?: number | null;
  };
  expected_is_exact: boolean;
}

/** Solves a file on the command line. The seconds are those of greedy and the LP, with both bounds. */
export function runNatively(file: string, flags: string[]): { seconds: number; report: Report } {
  const args = ["solve", file, "--json", "--timing", ...flags];
  const { status, stdout, stderr } = spawnSync("target/release/minsum", args, {
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`minsum ${args.join(" ")} failed: ${stderr}`);
  return { seconds: Number(/LP: ([\d.]+) s/.exec(stderr)?.[1]), report: JSON.parse(stdout) as Report };
}
