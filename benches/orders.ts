// What each way to an order costs on the benchmark instances. No figure here depends on the machine.
import { instance, printTable, runNatively } from "./harness.ts";
import { LARGE, MEDIUM } from "./solver.ts";

export function orders(): void {
  const rows = [...MEDIUM, ...LARGE].map((name) => {
    const { lp, cost, expected_is_exact } = runNatively(instance(name), ["--derandomize"]).report;
    const ratio = (value: number | null | undefined): string =>
      typeof value === "number" ? (value / lp.lower).toFixed(3) : "declined";
    return [
      name,
      lp.lower.toLocaleString("en", { maximumFractionDigits: 0 }),
      ratio(cost.greedy),
      ratio(cost.expected) + (expected_is_exact ? "" : " (sampled)"),
      ratio(cost.derandomized),
      ratio(cost.best) + (cost.optimum === null ? "" : " (optimal)"),
    ];
  });
  printTable(
    "Costs, as multiples of the LP's lower bound",
    ["Instance", "LP", "Greedy", "Expected", "Without dice", "Best found"],
    rows,
  );
}
