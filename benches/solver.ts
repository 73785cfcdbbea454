// The LP engine: against HiGHS on the medium instances, alone on the large ones, and as instances grow.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FAMILIES } from "./families.ts";
import {
  type Bench,
  type Solve,
  instance,
  ms,
  printTable,
  quantile,
  repeat,
  runNatively,
  solveInPage,
} from "./harness.ts";

export const MEDIUM = ["gmssc-20", "gmssc-40", "gmssc-70", "latency-50", "mssc-100", "msvc-120"];
export const LARGE = ["gmssc-1000", "msvc-1000", "msvc-10000"];
const MEDIUM_GAP = 0.001;
const LARGE_GAP = 0.01;
/** In seconds. */
const HIGHS_CAP = 40;
/** Every time is the median of this many runs, ours and HiGHS's alike. */
const RUNS = 5;
const SEEDS = [1, 2, 3];

const HIGHS_WORKER = `
onmessage = async ({ data: { wasm, model, warmUp, options } }) => {
  const highs = await Module({ locateFile: () => wasm });
  highs.solve(warmUp, options);
  postMessage("started");
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(model, options);
  postMessage({ seconds: (performance.now() - start) / 1000, value: Status === "Optimal" ? ObjectiveValue : NaN });
};`;

interface Outcome {
  seconds: number;
  value: number;
}

/** Our LP file, cut off where greedy finishes, which spares HiGHS the slots in which nothing happens. */
function model(name: string): string {
  const run = (...args: string[]): string =>
    execFileSync("target/release/minsum", args, { encoding: "utf8", maxBuffer: 1e9 });
  const { greedy, edges } = JSON.parse(run("solve", instance(name), "--json")) as {
    greedy: number[];
    edges: { members: number[]; k: number }[];
  };
  const coverTimes = edges.map(
    ({ members, k }) => members.map((v) => greedy.indexOf(v) + 1).toSorted((a, b) => a - b)[k - 1] ?? 0,
  );
  const isLate = (text: string): boolean => Number(/_(\d+)\b/.exec(text)?.[1]) >= Math.max(...coverTimes);
  const lines = run("convert", instance(name), "--to", "lp").replaceAll("\n  ", " ").split("\n");
  const kept = lines.filter(
    (line) => line.startsWith(" cost:") || !isLate(line.replace(/^ (member\d+)_\d+/, "$1")),
  );
  return kept
    .map((line) =>
      line.startsWith(" cost:")
        ? line
            .split("+")
            .filter((term) => !isLate(term))
            .join("\n+")
        : line,
    )
    .join("\n");
}

/** The fastest of HiGHS's methods. Each gets only as long as the best before it took, and the winner runs again. */
async function fastestHighs(bench: Bench, name: string): Promise<Outcome & { method: string }> {
  const page = await bench.browser.newPage();
  await page.addInitScript("window.__name = (target) => target");
  await page.route("**/highs/*", (route) => {
    const file = route.request().url().split("/").pop() ?? "";
    return route.fulfill(
      file ? { path: `node_modules/highs/build/${file}` } : { body: "", contentType: "text/html" },
    );
  });
  await page.goto(`${bench.address}highs/`);
  const script = readFileSync("node_modules/highs/build/highs.js", "utf8") + HIGHS_WORKER;
  const text = model(name);
  const warmUp = model("gmssc-20");
  const timed = (method: string, cap: number): Promise<Outcome | null> => {
    const tolerances = ["primal_feasibility", "dual_feasibility", "ipm_optimality", "pdlp_optimality", "kkt"];
    const options = {
      solver: method,
      run_crossover: "off",
      ...Object.fromEntries(tolerances.map((key) => [`${key}_tolerance`, MEDIUM_GAP])),
    };
    const job = { wasm: `${bench.address}highs/highs.wasm`, model: text, warmUp, options };
    return page.evaluate(
      ({ script, job, cap }) => {
        const worker = new Worker(URL.createObjectURL(new Blob([script])));
        worker.postMessage(job);
        return new Promise<Outcome | null>((resolve, reject) => {
          worker.onerror = (error) => reject(new Error(error.message));
          worker.onmessage = ({ data }: MessageEvent<Outcome | string>) =>
            typeof data === "string" ? setTimeout(resolve, cap * 1000, null) : resolve(data);
        }).finally(() => worker.terminate());
      },
      { script, job, cap },
    );
  };
  let best = { method: "", seconds: HIGHS_CAP, value: NaN };
  for (const method of ["pdlp", "ipm", "simplex"]) {
    const outcome = await timed(method, best.seconds);
    if (outcome && outcome.seconds < best.seconds && !Number.isNaN(outcome.value))
      best = { method, ...outcome };
  }
  if (!best.method) throw new Error(`HiGHS did not solve ${name}, so there is no time to compare with`);
  const again = await repeat(
    RUNS - 1,
    async () => (await timed(best.method, HIGHS_CAP))?.seconds ?? HIGHS_CAP,
  );
  await page.close();
  return { ...best, seconds: median([best.seconds, ...again]) };
}

const median = (values: number[]): number => quantile(values, 0.5);

/** Greedy and the LP. A time counts only if the bounds prove `gap`. */
function nativeSeconds(file: string, gap: number): number {
  const { seconds, report } = runNatively(file, ["--draws", "1", "--gap", String(gap)]);
  if (report.lp.upper > report.lp.lower * (1 + gap))
    throw new Error(`${file} was not solved to ${String(gap)}`);
  return seconds;
}

async function nativeMedian(name: string, gap: number): Promise<number> {
  return median(await repeat(RUNS, () => nativeSeconds(instance(name), gap)));
}

/** The medians of several solves in the page, each of which must say that it proved `gap`. */
async function pageMedian(bench: Bench, name: string, gap: number): Promise<Solve> {
  const solves = await repeat(RUNS, () => solveInPage(bench, name));
  for (const { accuracy } of solves) {
    const isProved = accuracy === "exact" || Number(/[\d.]+/.exec(accuracy)?.[0]) <= 100 * gap;
    if (!isProved) throw new Error(`the page solved ${name} only to "${accuracy}"`);
  }
  return {
    seconds: median(solves.map((solve) => solve.seconds)),
    wholeSeconds: median(solves.map((solve) => solve.wholeSeconds)),
    megabytes: median(solves.map((solve) => solve.megabytes)),
    accuracy: solves[0]?.accuracy ?? "",
  };
}

export async function solver(bench: Bench): Promise<void> {
  const known = new Map(
    readFileSync("benches/instances/expected.tsv", "utf8")
      .split("\n")
      .map((line) => line.split(/\.txt\t/) as [string, string]),
  );
  const rows: string[][] = [];
  const ratios = [];
  for (const name of MEDIUM) {
    const ours = await pageMedian(bench, name, MEDIUM_GAP);
    const highs = await fastestHighs(bench, name);
    const error = `${(100 * Math.abs(highs.value / Number(known.get(name)) - 1)).toFixed(2)}% off`;
    const ratio = highs.seconds / ours.seconds;
    ratios.push(ratio);
    rows.push([
      name,
      ms(ours.seconds),
      ours.accuracy,
      `${ms(highs.seconds)} (${highs.method}, ${error})`,
      `${ratio.toFixed(0)}×`,
      ms(await nativeMedian(name, MEDIUM_GAP)),
    ]);
  }
  printTable(
    "Medium instances",
    ["Instance", "Browser", "Proved", "HiGHS in the browser", "Faster by", "Native"],
    rows,
  );
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  console.log(
    `\nGeometric mean: ${mean.toFixed(0)}× faster than HiGHS, and ${Math.min(...ratios).toFixed(0)}× at least.`,
  );
}

export async function large(bench: Bench): Promise<void> {
  const rows = [];
  for (const name of LARGE) {
    const solve = await pageMedian(bench, name, LARGE_GAP);
    const browsed = await repeat(RUNS, () => solveInPage(bench, name, true));
    rows.push([
      name,
      ms(solve.seconds),
      solve.accuracy,
      ms(solve.wholeSeconds),
      ms(median(browsed.map((run) => run.wholeSeconds))),
      `${solve.megabytes.toFixed(0)} MB`,
      ms(await nativeMedian(name, LARGE_GAP)),
    ]);
  }
  printTable(
    "Large instances",
    [
      "Instance",
      "LP, browser",
      "Proved",
      "File to picture",
      "After Open file",
      "Worker memory",
      "LP, native",
    ],
    rows,
  );
}

/** The two sizes take turns, so that a slow spell of the machine meets both. */
async function tenfoldRow(label: string, small: string, big: string): Promise<string[]> {
  const runs = await repeat(RUNS, () => ({
    small: nativeSeconds(small, LARGE_GAP),
    big: nativeSeconds(big, LARGE_GAP),
  }));
  const smallSeconds = median(runs.map((run) => run.small));
  const bigSeconds = median(runs.map((run) => run.big));
  return [label, ms(smallSeconds), ms(bigSeconds), `${(bigSeconds / smallSeconds).toFixed(1)}×`];
}

/** One pair can be lucky in when it proves its gap, so each family has several. */
export async function tenfold(): Promise<void> {
  const rows = [await tenfoldRow("msvc, the two files", instance("msvc-1000"), instance("msvc-10000"))];
  const folder = mkdtempSync(join(tmpdir(), "minsum-"));
  for (const [family, generate] of Object.entries(FAMILIES)) {
    for (const seed of SEEDS) {
      const written = (vertices: number): string => {
        const file = join(folder, `${String(vertices)}.txt`);
        writeFileSync(file, generate(vertices, seed));
        return file;
      };
      rows.push(await tenfoldRow(`${family}, seed ${String(seed)}`, written(1_000), written(10_000)));
    }
  }
  rmSync(folder, { recursive: true });
  printTable(
    "Ten times the size: the native LP, to a proved 1%",
    ["Instances", "1,000 vertices", "10,000", "Ratio"],
    rows,
  );
}
