#!/usr/bin/env node
// A language server that misbehaves on cue, for the faults and the timing that real ones cannot be
// made to show. Its arguments are printed on stdout as a banner. Its initialization options are:
//
//   capabilities: laid over incremental sync and hover
//   on:           for each method, an action or a list of actions (see `actions`)
//
// In an action, "0:4-0:7" is a range, and "{{params.position.line}}" a value of `scope`.
"use strict";
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const { setTimeout: pause } = require("node:timers/promises");

const texts = new Map();
const replies = new Map();
const state = { seen: {}, methods: [], uri: null, reply: null };
let script = {};

const actions = {
  answer: (result, { id }) => send({ id, result }),
  error: (message, { id }) => send({ id, error: { code: -32603, message } }),
  notify: (method, _, { params }) => send({ method, params }),
  // Every fake uses the same id, as unrelated servers do.
  request: async (method, _, { params }) => {
    state.reply = await new Promise((resolve) => {
      replies.set(1, resolve);
      send({ id: 1, method, params });
    });
  },
  "await-message": (method) => until(() => state.methods.includes(method)),
  "await-file": (path) => until(() => fs.existsSync(path)),
  touch: (path) => fs.writeFileSync(path, ""),
  "stop-reading": () => {
    process.stdin.pause();
    // It still ends when it is orphaned, so that a failed test leaves nothing behind.
    const parent = process.ppid;
    setInterval(() => process.ppid === parent || process.exit(1), 5000);
  },
  exit: (code) => process.exit(code),
  complain: (text, _, { times = 1 }) =>
    new Promise((resolve) => process.stderr.write(text.repeat(times), resolve)),
  print: (line) => console.log(line),
  // A grandchild that holds stdout open, and that outlives every test but not the machine.
  spawn: () =>
    spawn(process.execPath, ["-e", "setTimeout(() => {}, 120000)"], { stdio: "inherit" }),
};

async function until(condition) {
  while (!condition()) await pause(10);
}

function send(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

function fill(template, scope) {
  if (Array.isArray(template)) return template.map((item) => fill(item, scope));
  if (template && typeof template === "object") {
    return Object.fromEntries(Object.entries(template).map((entry) => fill(entry, scope)));
  }
  if (typeof template !== "string") return template;
  const range = /^(\d+):(\d+)-(\d+):(\d+)$/.exec(template)?.map(Number);
  if (range) {
    return {
      start: { line: range[1], character: range[2] },
      end: { line: range[3], character: range[4] },
    };
  }
  const valueAt = (path) => path.split(".").reduce((value, key) => value?.[key], scope) ?? null;
  const whole = /^{{([^}]+)}}$/.exec(template);
  if (whole) return valueAt(whole[1]);
  return template.replace(/{{([^}]+)}}/g, (_, path) => {
    const value = valueAt(path);
    return typeof value === "string" ? value : JSON.stringify(value);
  });
}

function offsetOf(text, { line, character }) {
  return text
    .split("\n")
    .slice(0, line)
    .reduce((sum, each) => sum + each.length + 1, character);
}

function synchronize({ textDocument, contentChanges = [] }) {
  state.uri = textDocument.uri;
  let text = textDocument.text ?? texts.get(state.uri);
  for (const { range, text: inserted } of contentChanges) {
    text = range
      ? text.slice(0, offsetOf(text, range.start)) +
        inserted +
        text.slice(offsetOf(text, range.end))
      : inserted;
  }
  texts.set(state.uri, text);
}

async function receive(message) {
  const { id, method, params } = message;
  if (!method) return replies.get(id)?.(message.result ?? message.error ?? null);
  if (method === "exit") process.exit(0);
  if (method === "initialize") script = params.initializationOptions ?? {};
  if (params?.textDocument) synchronize(params);
  if (method === "textDocument/didClose") texts.delete(state.uri);
  state.seen[method] = params;
  state.methods.push(method);

  const { uri } = state;
  const list = [script.on?.[method] ?? []].flat();
  for (const template of list) {
    const scope = { ...state, id, params, uri, text: texts.get(uri), held: [...texts.values()] };
    const action = fill(template, scope);
    const verb = Object.keys(actions).find((name) => name in action);
    await actions[verb](action[verb], message, action);
  }
  if (id === undefined || list.some((action) => "answer" in action || "error" in action)) return;
  const capabilities = { textDocumentSync: 2, hoverProvider: true, ...script.capabilities };
  send({ id, result: method === "initialize" ? { capabilities } : null });
}

let input = Buffer.alloc(0);
process.stdin.on("data", (chunk) => {
  input = Buffer.concat([input, chunk]);
  while (input.includes("\r\n\r\n")) {
    const start = input.indexOf("\r\n\r\n") + 4;
    const end = start + Number(/Content-Length: (\d+)/i.exec(input.subarray(0, start))[1]);
    if (input.length < end) break;
    receive(JSON.parse(input.subarray(start, end)));
    input = input.subarray(end);
  }
});
process.stdin.on("end", () => process.exit(1));
for (const line of process.argv.slice(2)) console.log(line);
