// Packages of which only some members reach outside.
import { expect, it } from "vitest";
import { effectsIn, logicWith } from "./project.ts";

const using = (name, expression, onImport = "") =>
  effectsIn(logicWith(expression, `import it from "${name}"; ${onImport}`)).filter((found) =>
    found.startsWith("2 "),
  );

it.each([
  ["electron", "it.dialog.showOpenDialogSync()", "dom"],
  ["electron", "it.remote.app.getPath(id)", "environment"],
  ["@electron/remote", "it.app.name", "environment"],
  ["electron", "it.ipcRenderer.once(id, id)", "process"],
  ["electron", "it.net.fetch(id)", "network"],
  ["passport", "it.use(id)", "shared-state"],
  ["multer", "it().single(id)", "filesystem"],
  ["csrf", "it.secretSync()", "random"],
  ["codemirror", "it.fromTextArea(id)", "dom"],
  ["cloudflare:workers", "it.env.KEY", "environment"],
  ["config", "pick(it, id)", "environment"],
  ["puppeteer", "await it.launch()", "process"],
  ["@aws-sdk/s3-request-presigner", "await it.getSignedUrl(id)", "clock"],
  ["parse", "await new it.Query(id).find()", "database"],
  ["backbone", "void new (it.Model.extend({}))().save({ id })", "network"],
  ["jquery-browserify", "it(id)", "dom"],
  ["some-assistant", "await new it({ apiKey: id }).ask(id)", "network"],
  ["config", "(it.mode = id)", "environment,shared-state"],
  ["luxon", "it.DateTime.fromISO(id).toRelative()", "clock"],
  ["systeminformation", "await it.mem()", "environment"],
  ["node:util", "await it.promisify(setTimeout)(id)", "clock"],
  ["@tauri-apps/plugin-store", "await new it.LazyStore(id).save()", "filesystem"],
  ["electron", "window.ipcRenderer.invoke(id)", "process,dom"],
  ["umi", "it.request(id)", "network"],
  ["axios", "it.interceptors.response.use(id)", "shared-state"],
  ["some-charts", "it.draw(document.body)", "dom"],
])("in %s, %s reaches %s", (name, expression, effect) => {
  expect(using(name, expression)).toEqual([`2 ${effect}`]);
});

it.each([
  ["rand-token", "it.generator()", "made.generate(8)", "random"],
  ["ulid", "it.monotonicFactory()", "made()", "random"],
  ["history", "it.createBrowserHistory()", "made.push(id)", "dom"],
  ["@apollo/client", "it.makeVar(1)", "made(id)", "shared-state"],
  ["databank", "it.DatabankObject.subClass()", "made.get(id)", "database"],
])("what %s makes with %s is followed", (name, making, expression, effect) => {
  expect(using(name, expression, `const made = ${making};`)).toEqual([`2 ${effect}`]);
});

it.each([
  ["history", "it.parsePath(id)"],
  ["drizzle-orm", "it.sql.placeholder(id)"],
  ["ai", "it.OpenAIStream(id)"],
  ["convict", "it.addParser(id)"],
])("in %s, %s only calculates", (name, expression) => {
  expect(using(name, expression)).toEqual([]);
});
