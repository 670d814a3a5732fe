// A client that notes when the last byte of each answer came, before it decodes any of it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

const LONGEST_WAIT_MS = 120_000;
const live = new Set();
process.on("exit", () => {
  for (const child of live) child.kill();
});

export function frame(body) {
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** Calls back with the body of each message and the time at which it was complete. */
export function readFrames(stream, take) {
  let chunks = [];
  let held = 0;
  let needed = 0;
  stream.on("data", (chunk) => {
    const at = performance.now();
    chunks.push(chunk);
    held += chunk.length;
    while (held >= Math.max(needed, 1)) {
      const unread = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks = [unread];
      const start = unread.indexOf("\r\n\r\n") + 4;
      if (start < 4) return;
      needed = start + Number(/Length: (\d+)/.exec(unread.latin1Slice(0, start))[1]);
      if (held < needed) return;
      const body = unread.subarray(start, needed);
      chunks = held > needed ? [unread.subarray(needed)] : [];
      held -= needed;
      needed = 0;
      take(body, at);
    }
  });
}

export class Connection {
  #pending = new Map();
  #listeners = new Set();
  #lastId = 0;

  constructor([program, ...args], options) {
    this.startedAt = performance.now();
    this.process = spawn(program, args, { ...options, stdio: ["pipe", "pipe", "inherit"] });
    live.add(this.process);
    this.exited = once(this.process, "exit").then(() => live.delete(this.process));
    this.process.stdin.on("error", () => {});
    readFrames(this.process.stdout, (body, at) => this.#take(body, at));
  }

  #take(body, at) {
    const message = JSON.parse(body);
    const { id, method, params } = message;
    if (!method) {
      this.#pending.get(id)({ ...message, at, bytes: body.length });
      this.#pending.delete(id);
    } else if (id === undefined) {
      for (const listener of this.#listeners) listener(method, params, at);
    } else {
      const asksForSettings = method === "workspace/configuration";
      this.#send({ id, result: asksForSettings ? params.items.map(() => ({})) : null });
    }
  }

  #send(message) {
    this.process.stdin.write(frame(JSON.stringify({ jsonrpc: "2.0", ...message })));
  }

  tell(method, params) {
    this.#send({ method, params });
  }

  /** Gives `{ result, at, bytes, ms }`. */
  async ask(method, params) {
    const id = ++this.#lastId;
    const answered = this.#await(method, (done) => this.#pending.set(id, done));
    const sentAt = performance.now();
    this.#send({ id, method, params });
    const answer = await answered;
    if (answer.error) throw new Error(`${method}: ${answer.error.message}`);
    return { ...answer, ms: answer.at - sentAt };
  }

  /** Gives `{ params, at }` of the next notification that passes the test. */
  hear(wanted, test = () => true) {
    return this.#await(wanted, (done) => {
      const listener = (method, params, at) => {
        if (method !== wanted || !test(params)) return;
        this.#listeners.delete(listener);
        done({ params, at });
      };
      this.#listeners.add(listener);
    });
  }

  #await(what, subscribe) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`no ${what} came`)), LONGEST_WAIT_MS);
      subscribe((value) => {
        clearTimeout(timer);
        resolve(value);
      });
    });
  }

  /** Of this process alone, without its children. */
  residentMegabytes() {
    return Number(execFileSync("ps", ["-o", "rss=", "-p", `${this.process.pid}`])) / 1024;
  }

  async close() {
    await this.ask("shutdown");
    this.tell("exit");
    this.process.stdin.end();
    const timer = setTimeout(() => this.process.kill(), 3000);
    await this.exited;
    clearTimeout(timer);
  }
}
