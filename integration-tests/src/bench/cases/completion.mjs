import { expectAtMost } from "../figures.mjs";
import { race } from "../race.mjs";
import { CSS, TAILWIND } from "../samples.mjs";

async function complete(title, plan) {
  const { direct, embedded } = await race(title, { feature: "completion", sessions: 3, ...plan });
  expectAtMost(title, embedded.median / direct.median, 1.3, "× direct");
  expectAtMost(`${title}, first request`, embedded.first / direct.first, 2, "× direct");
}

export const css = () => complete("CSS completion", { sample: CSS, warmUp: 30, rounds: 40 });

export const tailwind = () =>
  complete("Tailwind completion", { sample: TAILWIND, warmUp: 3, rounds: 5 });
