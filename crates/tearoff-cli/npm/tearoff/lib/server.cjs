// Runs `tearoff serve` for the length of a test.
"use strict";

/** @import { ChildProcessWithoutNullStreams as Child } from "node:child_process" */
/** @import { Socket } from "node:net" */
/** @import * as api from "../types/index.cjs" */
const { once } = require("node:events");
const { Agent, request } = require("node:http");
const { createInterface } = require("node:readline");
const { buffer } = require("node:stream/consumers");
const { TearoffError, errorFrom, start } = require("./command.cjs");
const { makeJob } = require("./job.cjs");
const { option, printerOptions } = require("./options.cjs");

const DEFAULT_TIMEOUT_MS = 5000;
const FIRST_ERROR_STATUS = 400;

/** @implements {api.Server} */
class Server {
  #child;
  #ended;
  #lastJobId = 0;

  /**
   * @param {Child} child
   * @param {Promise<unknown>} ended
   * @param {{ printer: string, web: string }} addresses
   */
  constructor(child, ended, addresses) {
    this.#child = child;
    this.#ended = ended;
    const printer = new URL(`tcp://${addresses.printer}`);
    this.host = printer.hostname;
    this.port = Number(printer.port);
    this.url = addresses.web;
    // A server that nobody closes must not keep Node running. It stops when Node does.
    for (const handle of handlesOf(child)) handle.unref();
  }

  /** @type {api.Server["set"]} */
  async set(conditions) {
    /** @type {Record<string, boolean>} */
    const changes = {};
    for (const [name, isOn] of Object.entries(conditions)) {
      changes[name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)] = isOn;
    }
    await this.#request("/api/state", "PATCH", JSON.stringify(changes));
  }

  /** @type {api.Server["nextJob"]} */
  async nextJob({ timeout = DEFAULT_TIMEOUT_MS } = {}) {
    const listed = await this.#request(`/api/jobs?after=${this.#lastJobId}&wait=${timeout / 1000}`);
    const [summary] = JSON.parse(listed.toString()).jobs;
    if (!summary) {
      throw new TearoffError(`no job ended within ${timeout} ms; a job ends at a cut, or when its connection closes`);
    }
    this.#lastJobId = summary.id;
    const route = `/api/jobs/${summary.id}`;
    const report = JSON.parse((await this.#request(route)).toString());
    const data = await this.#request(`${route}/bin`);
    return makeJob(data, report, (style) => this.#request(`${route}/png?style=${style}`));
  }

  async close() {
    for (const handle of handlesOf(this.#child)) handle.ref();
    this.#child.stdin.end();
    await this.#ended;
  }

  [Symbol.asyncDispose]() {
    return this.close();
  }

  /**
   * @param {string} route
   * @param {string} [method]
   * @param {string} [body]
   */
  async #request(route, method, body) {
    if (this.#child.stdin.writableEnded) {
      throw new TearoffError("the server has been stopped; ask for jobs and their pictures before that");
    }
    // A new agent ignores proxy settings, which must not apply to loopback. Tests often replace `fetch`.
    const sent = request(this.url + route, { method, agent: new Agent() }).end(body);
    const [response] = await once(sent, "response");
    const answer = await buffer(response);
    if (response.statusCode >= FIRST_ERROR_STATUS) throw new TearoffError(JSON.parse(answer.toString()).error);
    return answer;
  }
}

/**
 * All that keeps Node waiting for a child process.
 * @param {Child} child
 */
function handlesOf(child) {
  const pipes = /** @type {Socket[]} */ ([child.stdin, child.stdout, child.stderr]);
  return [child, ...pipes];
}

/** @type {typeof api.serve} */
async function serve({ printer, idle, joinConnections, allowOrigin, ...setup } = {}) {
  const args = ["serve", "--listen=0", "--web=0", "--format=json", "--until-stdin-closes"];
  args.push(...printerOptions(printer, setup), ...option("idle", idle), ...option("allow-origin", allowOrigin));
  if (joinConnections) args.push("--join-connections");

  const { child, ended } = start(args);
  // The reader goes on taking the line that is written for each job, so that the pipe never fills.
  const firstLine = once(createInterface({ input: child.stdout }), "line");
  const first = await Promise.race([firstLine, ended]);
  if (!Array.isArray(first)) throw errorFrom(first);
  return new Server(child, ended, JSON.parse(first[0]));
}

module.exports = { serve };
