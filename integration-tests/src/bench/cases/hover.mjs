import { expectAtMost } from "../figures.mjs";
import { race } from "../race.mjs";
import { CSS } from "../samples.mjs";

export default async function hover() {
  const plan = { sample: CSS, feature: "hover", sessions: 3, warmUp: 200, rounds: 500 };
  const { direct, embedded, rass } = await race("CSS hover", plan);
  const share = (embedded.median - direct.median) / (rass.median - direct.median);
  expectAtMost("Hover, time added to direct", share, 0.5, "× what rass adds");
}
