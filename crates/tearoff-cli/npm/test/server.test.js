import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PrinterTypes, ThermalPrinter } from "node-thermal-printer";
import { serve } from "tearoff";

const LONG = { timeout: 60_000 };

async function isListening(port) {
  const socket = connect(port, "127.0.0.1");
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** Starts a Node program that leaves a server open, and gives the program and the server's port. */
async function leaveServerOpen(then) {
  const program = `require("tearoff").serve().then((server) => { console.log(String(server.port)); ${then} })`;
  const node = spawn(process.execPath, ["--input-type=commonjs", "-e", program]);
  const [port] = await once(node.stdout, "data");
  return { node, port: Number(port) };
}

test("a till prints, and a job waits while the paper is out", LONG, async (t) => {
  const server = await serve({ printer: "TM-T88V" });
  t.after(() => server.close());
  await server.set({ paperOut: true });
  const till = new ThermalPrinter({ type: PrinterTypes.EPSON, interface: `tcp://${server.host}:${server.port}` });
  till.println("Flat white 3.20");
  till.cut();
  await till.execute();
  await assert.rejects(server.nextJob({ timeout: 50 }), /no job ended within 50 ms/);

  await server.set({ paperOut: false });
  const job = await server.nextJob(LONG);
  assert.equal(job.text.trim(), "Flat white 3.20");
  assert.equal(job.width, 512);
  assert.equal((await job.png({ style: "paper" })).toString("latin1", 1, 4), "PNG");
  await assert.rejects(server.nextJob({ timeout: 50 }), /no job ended/);
});

test("errors have the server's message, and close stops it", LONG, async () => {
  await assert.rejects(serve({ printer: "zzz" }), { name: "TearoffError", message: /^there is no printer "zzz"/ });
  const server = await serve();
  await assert.rejects(server.set({ paperGone: true }), /paper-gone/);
  await server.close();
  assert.equal(await isListening(server.port), false);
  await assert.rejects(server.nextJob(), /has been stopped/);
});

test("a server that nobody closes ends with its program", LONG, async () => {
  const { port } = await leaveServerOpen("");
  while (await isListening(port)) await sleep(50);
});

test("the server stops when Node is killed", LONG, async () => {
  const { node, port } = await leaveServerOpen("setInterval(() => server, 1000);");
  assert.equal(await isListening(port), true);
  node.kill("SIGKILL");
  while (await isListening(port)) await sleep(50);
});
