// The LP engine: against HiGHS on the medium instances, and alone on the large ones.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import {
  type Bench,
  instance,
  ms,
  printTable,
  quantile,
  repeat,
  solveInPage,
  solveNatively,
} from "./harness.ts";

const MEDIUM = ["gmssc-20", "gmssc-40", "gmssc-70", "latency-50", "mssc-100", "msvc-120"];
const LARGE = ["gmssc-1000", "msvc-1000", "msvc-10000"];
const HIGHS_CAP = 40;
const MINILP_CAP = 5;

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

/** The fastest of HiGHS's methods. Each gets only as long as the best before it took. */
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
  const [text, warmUp] = [model(name), model("gmssc-20")];
  let best = { method: "none", seconds: HIGHS_CAP, value: NaN };
  for (const method of ["pdlp", "ipm", "simplex"]) {
    const tolerances = ["primal_feasibility", "dual_feasibility", "ipm_optimality", "pdlp_optimality", "kkt"];
    const options = {
      solver: method,
      run_crossover: "off",
      ...Object.fromEntries(tolerances.map((key) => [`${key}_tolerance`, 1e-3])),
    };
    const job = { wasm: `${bench.address}highs/highs.wasm`, model: text, warmUp, options };
    const outcome = await page.evaluate(
      ({ script, job, cap }) => {
        const worker = new Worker(URL.createObjectURL(new Blob([script])));
        worker.postMessage(job);
        return new Promise<Outcome | null>((resolve, reject) => {
          worker.onerror = (error) => reject(new Error(error.message));
          worker.onmessage = ({ data }: MessageEvent<Outcome | string>) =>
            typeof data === "string" ? setTimeout(resolve, cap * 1000, null) : resolve(data);
        }).finally(() => worker.terminate());
      },
      { script, job, cap: best.seconds },
    );
    if (outcome && outcome.seconds < best.seconds && !Number.isNaN(outcome.value))
      best = { method, ...outcome };
  }
  await page.close();
  return best;
}

async function nativeMedian(name: string): Promise<number> {
  return quantile(await repeat(5, () => solveNatively(name, "first-order") ?? NaN), 0.5);
}

export async function solver(bench: Bench): Promise<void> {
  const known = new Map(
    readFileSync("benches/instances/expected.tsv", "utf8")
      .split("\n")
      .map((line) => line.split(/\.txt\t/) as [string, string]),
  );
  const rows: string[][] = [];
  let logSum = 0;
  for (const name of MEDIUM) {
    const solves = await repeat(3, () => solveInPage(bench, name));
    const ours = quantile(
      solves.map((solve) => solve.seconds),
      0.5,
    );
    const highs = await fastestHighs(bench, name);
    const minilp = solveNatively(name, "simplex", MINILP_CAP);
    const error = `${(100 * Math.abs(highs.value / Number(known.get(name)) - 1)).toFixed(2)}% off`;
    logSum += Math.log(highs.seconds / ours);
    rows.push([
      name,
      ms(ours),
      solves[0]?.accuracy ?? "",
      `${ms(highs.seconds)} (${highs.method}, ${error})`,
      `${(highs.seconds / ours).toFixed(0)}×`,
      ms(await nativeMedian(name)),
      minilp ? ms(minilp) : `over ${String(MINILP_CAP)} s`,
    ]);
  }
  printTable(
    "Medium instances",
    ["Instance", "Browser", "Proved", "HiGHS in the browser", "Faster by", "Native", "minilp, native"],
    rows,
  );
  console.log(`\nGeometric mean: ${Math.exp(logSum / MEDIUM.length).toFixed(0)}× faster than HiGHS.`);
}

export async function large(bench: Bench): Promise<void> {
  const results = [];
  for (const name of LARGE) {
    const solves = await repeat(5, () => solveInPage(bench, name));
    const median = (key: "seconds" | "wholeSeconds" | "megabytes"): number =>
      quantile(
        solves.map((solve) => solve[key]),
        0.5,
      );
    results.push({
      name,
      accuracy: solves[0]?.accuracy ?? "",
      lp: median("seconds"),
      whole: median("wholeSeconds"),
      memory: median("megabytes"),
      native: await nativeMedian(name),
    });
  }
  const rows = results.map((result) => [
    result.name,
    ms(result.lp),
    result.accuracy,
    ms(result.whole),
    `${result.memory.toFixed(0)} MB`,
    ms(result.native),
  ]);
  printTable(
    "Large instances",
    ["Instance", "LP, browser", "Proved", "File to picture", "Worker memory", "LP, native"],
    rows,
  );
  const [, small, big] = results;
  if (small && big) {
    const times = (key: "lp" | "whole" | "memory" | "native"): string =>
      `${(big[key] / small[key]).toFixed(1)}×`;
    console.log(
      `\nTen times the size: LP ${times("lp")}, file to picture ${times("whole")}, memory ${times("memory")}, native LP ${times("native")}.`,
    );
  }
}
