// Statistics, and the tables that the benchmark prints.

const targets = [];

export function percentile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const median = (samples) => percentile(samples, 0.5);

/** The list, started at another element in each round, so that none always comes first. */
export function inTurn(list, round) {
  return list.map((_, index) => list[(index + round) % list.length]);
}

function show(value) {
  if (typeof value !== "number") return value ?? "";
  return Math.abs(value) >= 100 ? value.toFixed(0) : value.toFixed(Math.abs(value) >= 10 ? 1 : 2);
}

export function printTable(heads, rows) {
  const lines = [heads, heads.map(() => "---"), ...rows.map((row) => row.map(show))];
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export function expectAtMost(work, measured, limit, unit) {
  targets.push({ work, measured, limit, unit });
}

/** Says whether all were met. */
export function printTargets() {
  printTable(
    ["Work", "Measured", "At most", "Met"],
    targets.map(({ work, measured, limit, unit }) => [
      work,
      `${show(measured)} ${unit}`,
      `${limit}`,
      measured <= limit ? "yes" : "no",
    ]),
  );
  return targets.every(({ measured, limit }) => measured <= limit);
}
