// The servers behind each way: `{ id, command, options, languages }`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, here, programOf } from "./tools.mjs";

// As the catalog has them, so that a server does the same work whoever starts it.
const OPTIONS = {
  typescript: { disableAutomaticTypingAcquisition: true, tsserver: { useSyntaxServer: "never" } },
};

export function real(id) {
  return { id, command: [programOf(id), "--stdio"], options: OPTIONS[id] };
}

/** Answers each method with the given result. `heard` tells what the last one to end was told. */
export function canned(languages, results) {
  const recording = join(folderWith({ answers: JSON.stringify(results) }), "answers");
  return {
    id: "canned",
    command: [process.execPath, here("canned.mjs"), recording],
    languages,
    heard: () => JSON.parse(readFileSync(`${recording}.heard`)),
  };
}
