// The page: redrawing, frames, rounding without dice, reading files, and the first load.
import type { Page } from "@playwright/test";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  type Bench,
  FILE_READ,
  FILE_SOLVED,
  instance,
  ms,
  printTable,
  quantile,
  repeat,
  timeUpload,
  withLab,
} from "./harness.ts";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
}

const FRAME = 1 / 60;
const EDITED_SIZES = [12, 16, 20, 30];
/** The first edges, whose columns the Incidence view shows without being dragged. */
const SHOWN_EDGES = 10;

/** Seconds from an edit until the drawing and stage 1 are painted, and until every figure is. */
interface Edit {
  drawn: number;
  finished: number;
}

/** Puts each text in the text box in turn. */
function timeEdits(page: Page, texts: string[]): Promise<Edit[]> {
  return page.evaluate(async (texts) => {
    const box = document.querySelector("textarea") as HTMLTextAreaElement;
    const pictures = (): string[] =>
      [".graph", ".stage"].map(
        (panel) => (document.querySelector(`${panel} .canvas > svg`) as Element).innerHTML,
      );
    // A task that is queued in a frame runs when that frame has been painted.
    const paintedWhen = async (isDone: () => boolean): Promise<number> => {
      const deadline = performance.now() + 10_000;
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() > deadline) throw new Error(`nothing was painted for:\n${box.value}`);
      } while (!isDone());
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    };
    const edits = [];
    for (const text of texts) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      const before = pictures();
      const start = performance.now();
      box.value = text;
      box.dispatchEvent(new InputEvent("input", { bubbles: true }));
      const isReady = (): boolean => document.body.dataset.status === "ready";
      // A new edge may leave stage 1 as it was. Then only the finished result shows that it is up to date.
      const isDrawn = (): boolean =>
        isReady() || pictures().every((picture, index) => picture !== before[index]);
      const [drawn, finished] = await Promise.all([paintedWhen(isDrawn), paintedWhen(isReady)]);
      edits.push({ drawn: (drawn - start) / 1000, finished: (finished - start) / 1000 });
    }
    return edits;
  }, texts);
}

export async function redraw(bench: Bench): Promise<void> {
  let state = 1;
  const below = (bound: number): number => (state = (state * 48271) % 2147483647) % bound;
  const name = (vertex: number): string => `v${String(vertex)}`;
  const edge = (vertices: number): string => {
    const members = [...new Set(Array.from({ length: 2 + below(4) }, () => name(below(vertices))))];
    return `${members.join(" ")} k=${String(1 + below(members.length))} w=${String(1 + below(3))}`;
  };
  const random = (vertices: number, edges: number): string =>
    [
      `vertices: ${Array.from({ length: vertices }, (_, vertex) => name(vertex)).join(" ")}`,
      ...Array.from({ length: edges }, () => edge(vertices)),
    ].join("\n");
  const lines = readFileSync("tests/data/reference.jsonl", "utf8").trim().split("\n");
  /** `text`, and then the same with one edge after another drawn anew. */
  const withEdits = (text: string, vertices: number): string[] => {
    const lines = text.split("\n");
    return Array.from({ length: 40 }, (_, edit) => {
      if (edit > 0) lines[1 + (edit % SHOWN_EDGES)] = edge(vertices);
      return lines.join("\n");
    });
  };
  const groups = new Map([
    ["80 reference cases", lines.slice(0, 80).map((line) => (JSON.parse(line) as { text: string }).text)],
    [
      "40 with 8–12 vertices, 10–20 edges and random k",
      Array.from({ length: 40 }, () => random(8 + below(5), 10 + below(11))),
    ],
  ]);
  for (const vertices of EDITED_SIZES) {
    const texts = Array.from({ length: 40 }, () => random(vertices, 20 + below(21)));
    groups.set(`40 with ${String(vertices)} vertices, 20–40 edges and random k`, texts);
  }
  for (const vertices of EDITED_SIZES) {
    const texts = withEdits(random(vertices, 30), vertices);
    groups.set(`one of 30 edges at a time, on ${String(vertices)} vertices`, texts);
  }
  const rows = [];
  for (const [label, texts] of groups) {
    const edits = await withLab(bench, (page) => timeEdits(page, texts));
    const finished = edits.map((edit) => edit.finished);
    const frames = edits.map((edit) => edit.drawn / FRAME);
    rows.push([
      label,
      ...[0.5, 0.95, 1].map((share) => ms(quantile(finished, share))),
      ...[0.5, 0.95].map((share) => `${quantile(frames, share).toFixed(1)} frames`),
    ]);
  }
  printTable(
    "From changing the text in the text box to the painted result, and to the painted drawing and stage 1 at 60 Hz",
    ["Instances", "Result, median", "95%", "Worst", "Drawing and stage 1, median", "95%"],
    rows,
  );
}

/** The tasks of the page's main thread during `act`, and when each frame began, in seconds. */
async function traced(
  bench: Bench,
  page: Page,
  act: () => Promise<unknown>,
): Promise<{ tasks: [number, number][]; frames: number[] }> {
  await bench.browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await page.evaluate(() => {
    const tick = (): unknown => requestAnimationFrame(tick);
    tick();
  });
  await act();
  const { traceEvents } = JSON.parse((await bench.browser.stopTracing()).toString()) as {
    traceEvents: TraceEvent[];
  };
  const main = traceEvents.find((event) => event.name === "FireAnimationFrame");
  const own = traceEvents.filter((event) => event.pid === main?.pid && event.tid === main.tid);
  const tasks = own
    .filter((event) => event.name === "RunTask")
    .map((event): [number, number] => [event.ts / 1e6, (event.dur ?? 0) / 1e6]);
  const fired = own.filter((event) => event.name === "FireAnimationFrame").map((event) => event.ts / 1e6);
  return {
    tasks,
    frames: tasks
      .filter(([start, length]) => fired.some((time) => time >= start && time <= start + length))
      .map(([start]) => start),
  };
}

export async function frames(bench: Bench): Promise<void> {
  const play = async (page: Page): Promise<void> => {
    await page.getByRole("combobox", { name: "Speed" }).selectOption("4×");
    await page.getByRole("button", { name: "Watch the algorithm" }).click();
    await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  };
  const scrub = (page: Page): Promise<void> =>
    page.evaluate(async () => {
      const scrubber = document.querySelector(".scrubber") as HTMLInputElement;
      for (let frame = 0; frame <= 400; frame++) {
        await new Promise(requestAnimationFrame);
        scrubber.value = String((Number(scrubber.max) * frame) / 400);
        scrubber.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
  const rows = [];
  for (const name of ["first example", "gmssc-1000"]) {
    const cells = await withLab(bench, async (page) => {
      await page.getByRole("button", { name: "Settings" }).click();
      const load = (): Promise<unknown> =>
        name === "gmssc-1000"
          ? timeUpload(page, instance(name), FILE_SOLVED)
          : page
              .getByRole("slider", { name: "p", exact: true })
              .fill("2")
              .then(() => page.waitForTimeout(500));
      const longest = Math.max(...(await traced(bench, page, load)).tasks.map(([, length]) => length));
      const results = [];
      for (const act of [play, scrub]) {
        const { tasks, frames } = await traced(bench, page, () => act(page));
        const work = frames
          .slice(1)
          .map((end, index) =>
            tasks.reduce(
              (sum, [start, length]) => sum + (start >= (frames[index] ?? 0) && start < end ? length : 0),
              0,
            ),
          );
        // Frames in which nothing moves would flatter the figure.
        const busy = work.filter((seconds) => seconds > 0.001);
        results.push(
          `${((100 * busy.filter((seconds) => seconds <= 0.016).length) / busy.length).toFixed(1)}% (median ${ms(quantile(busy, 0.5))})`,
        );
      }
      return [...results, ms(longest)];
    });
    rows.push([name, ...cells]);
  }
  printTable(
    "Frames within 16 ms of main-thread work",
    ["Instance", "Playing", "Scrubbing", "Longest task while solving"],
    rows,
  );
}

export async function dice(bench: Bench): Promise<void> {
  const times = await repeat(3, () =>
    withLab(bench, async (page) => {
      await timeUpload(page, instance("gmssc-1000"), FILE_SOLVED);
      await page.keyboard.press("4");
      const seconds = await page
        .getByRole("checkbox", { name: "Without dice" })
        .evaluate(async (toggle: HTMLElement) => {
          const start = performance.now();
          toggle.click();
          do await new Promise(requestAnimationFrame);
          while (document.body.dataset.status !== "ready");
          return (performance.now() - start) / 1000;
        });
      if (await page.getByRole("button", { name: "New α" }).isEnabled())
        throw new Error("the dice still roll");
      return seconds;
    }),
  );
  printTable(
    "From switching Without dice on to the finished result, with the draws and local search again",
    ["Instance", "Median of 3"],
    [["gmssc-1000", ms(quantile(times, 0.5))]],
  );
}

/** Makers of a file from pairs of long names, each about 100 bytes to a pair. */
const WRITERS: Record<string, (pairs: [string, string][]) => string> = {
  text: (pairs) =>
    pairs
      .map(([u, v], index) => `edge-number-${String(index).padStart(20, "0")}: ${u} ${v} k=2 w=1.5\n`)
      .join(""),
  CSV: (pairs) =>
    `Source,Target,Note\n${pairs.map(([u, v]) => `${u},${v},"a remark, which is no part of the instance"\n`).join("")}`,
  HIF: (pairs) =>
    JSON.stringify({
      incidences: pairs.map(([node], index) => ({
        edge: index >> 1,
        node,
        attrs: { remark: "no part of the instance at all" },
      })),
    }),
  GraphML: (pairs) =>
    `<graphml><graph>${pairs.map(([u, v]) => `<edge source="${u}" target="${v}"><data key="a"/></edge>\n`).join("")}</graph></graphml>`,
  matrix: (pairs) =>
    pairs
      .filter((_, index) => index % 20 === 0)
      .map(
        (_, row) =>
          `t${String(row)},${Array.from({ length: 1000 }, (_, column) => ((row + column) % 50 ? 0 : 1)).join()}\n`,
      )
      .join(""),
};

export async function reading(bench: Bench): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "minsum-"));
  const name = (id: number): string => `vertex-${String(id % 20_000).padStart(20, "0")}`;
  const rows = [];
  for (const [format, write] of Object.entries(WRITERS)) {
    const cells = [format];
    for (const count of [10_500, 105_000]) {
      const text = write(
        Array.from({ length: count }, (_, index) => [
          name(index),
          name(index + 1 + Math.floor(index / 20_000)),
        ]),
      );
      writeFileSync(join(folder, format), text);
      const times = await repeat(3, () =>
        withLab(bench, (page) => timeUpload(page, join(folder, format), FILE_READ)),
      );
      cells.push(`${(text.length / 1e6).toFixed(1)} MB in ${ms(quantile(times, 0.5))}`);
    }
    rows.push(cells);
  }
  rmSync(folder, { recursive: true });
  printTable("From picking a file to seeing how it was read", ["Format", "Small", "Large"], rows);
}

/** Longer than the page waits before it starts its background work. */
const IDLE_MILLISECONDS = 1500;

/** The files that a visit has fetched by the time it is idle on the first screen, and those that the rest adds. */
async function fetchedFiles(bench: Bench): Promise<{ first: string[]; later: string[] }> {
  const page = await bench.browser.newPage();
  // A browser without a window does not ask for the icon.
  const fetched = new Set(["icon.svg"]);
  page.context().on("request", (request) => {
    if (request.url().startsWith(bench.address))
      fetched.add(new URL(request.url()).pathname.slice(1) || "index.html");
  });
  await page.goto(bench.address);
  await page.locator("body[data-status=ready]").waitFor();
  await page.waitForTimeout(IDLE_MILLISECONDS);
  const first = [...fetched];
  await page.keyboard.press("End");
  for (const tab of await page.getByRole("navigation", { name: "Sections" }).getByRole("link").all()) {
    await tab.click();
    await page.waitForTimeout(IDLE_MILLISECONDS);
  }
  await page.close();
  return { first, later: [...fetched].slice(first.length) };
}

export async function weight(bench: Bench): Promise<void> {
  const times = await repeat(7, async () => {
    const page = await bench.browser.newPage();
    await page.addInitScript(`window.firstPicture = new Promise((resolve) => {
      const look = () => document.body?.dataset.status === "ready" ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
      look();
    })`);
    await page.goto(bench.address);
    const milliseconds = await page.evaluate<number>("firstPicture");
    await page.close();
    return milliseconds / 1000;
  });
  const { first, later } = await fetchedFiles(bench);
  const gzipped = (files: string[]): string => {
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
    return `${(bytes / 1000).toFixed(0)} kB`;
  };
  const rows = [
    ...first.toSorted().map((file) => [file, gzipped([file])]),
    [`All ${String(first.length)} files`, gzipped(first)],
    [`Fetched later, by the stages and the other tabs: ${later.join(", ") || "nothing"}`, gzipped(later)],
    ["First solved picture, empty cache", ms(quantile(times, 0.5))],
  ];
  printTable("First load, gzipped", ["Measure", "Value"], rows);
}
