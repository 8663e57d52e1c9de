// Only compiled, never run: the published types must accept the examples of docs/node.md and refuse mistakes.

import { expect as jestExpect } from "@jest/globals";
import { check, render, serve } from "tearoff";
import "tearoff/jest";
import "tearoff/vitest";
import * as web from "tearoff/web";
import { expect } from "vitest";

const bytes = new Uint8Array();
const job = await render(bytes, { printer: "TM-T88V", set: { width: 360 } });
export const picture: Buffer = await job.png({ style: "paper" });
export const rules: string[] = (await check(bytes, { printers: ["generic-58"] })).map((found) => found.rule);
export const blob = new Blob([await (await web.render("1B 40")).png()]);

await using server = await serve();
await server.set({ paperOut: true });
await expect(await server.nextJob()).toMatchReceipt({ ignore: [/\d\d:\d\d/] });
await jestExpect(bytes).toMatchReceipt({ name: "kitchen" });

// @ts-expect-error There is no such style.
await job.png({ style: "glossy" });
// @ts-expect-error There is no such condition.
await server.set({ paperGone: true });
// @ts-expect-error There is no such option.
await expect(bytes).toMatchReceipt({ mask: [] });
