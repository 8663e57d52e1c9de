// A till that runs in a browser, on a site of its own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage, startServer, startSite } from "./support.js";

const XML = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>
<epos-print xmlns="http://www.epson-pos.com/schemas/2011/03/epos-print"><text>Café as XML&#10;</text><cut/></epos-print>
</s:Body></s:Envelope>`;

/** Posts bytes and XML from a page, and gives what the page could read of the answers. */
async function printFrom(t, site, web) {
  const { page } = await openPage(t, site);
  return page.evaluate(async ([web, xml]) => {
    const post = (route, body, headers) =>
      fetch(web + route, { method: "POST", body, headers }).then((response) => response.text(), () => "blocked");
    return [
      // The browser sends the first at once, and asks before it sends the second.
      await post("/api/jobs", new TextEncoder().encode("\x1b@Tea as bytes\n")),
      await post("/cgi-bin/epos/service.cgi?devid=local_printer", xml, { "Content-Type": "text/xml", SOAPAction: '""' }),
    ];
  }, [web, XML]);
}

test("a page prints only if its origin is allowed", async (t) => {
  const blankPage = (_, response) => response.setHeader("content-type", "text/html").end("<title>Till</title>");
  const allowed = await startSite(t, blankPage);
  const foreign = await startSite(t, blankPage);
  const { web } = await startServer(t, { options: ["--allow-origin", allowed] });
  const titles = async () => (await (await fetch(`${web}/api/jobs`)).json()).jobs.map(({ title }) => title);

  assert.deepEqual(await printFrom(t, foreign, web), ["blocked", "blocked"]);
  assert.deepEqual(await titles(), []);

  const [report, response] = await printFrom(t, allowed, web);
  assert.equal(JSON.parse(report).text, "Tea as bytes\n");
  assert.match(response, /success="true"/);
  assert.deepEqual(await titles(), ["Tea as bytes", "Café as XML"]);
});
