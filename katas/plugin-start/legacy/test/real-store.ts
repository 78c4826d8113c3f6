import { httpServer, temporaryDatabase } from "@katas/harness";

const SCHEMA = `
  CREATE TABLE cabinets (
    id TEXT PRIMARY KEY, contents TEXT, front TEXT,
    defrostMinutes INTEGER, probe TEXT, scale TEXT
  );
  CREATE TABLE jobs (cabinet TEXT, task TEXT, UNIQUE (cabinet, task));
`;

const DAIRY_FRIDGE = {
  id: "A1",
  contents: "dairy",
  front: "door",
  defrostMinutes: 0,
  probe: "p1" as string | null,
  scale: "C",
};

const PANEL_STATUS: Record<string, number> = {
  "/alarms/loose": 404,
  "/alarms/shorted": 500,
};

/**
 * A SQLite register and an HTTP panel that last until the test ends.
 * Each cabinet is given by how it differs from a plain dairy fridge.
 */
export async function realStore(
  name: string,
  ...cabinets: Partial<typeof DAIRY_FRIDGE>[]
) {
  const database = temporaryDatabase(SCHEMA);
  for (const differences of cabinets) {
    const row = Object.values({ ...DAIRY_FRIDGE, ...differences });
    database.run("INSERT INTO cabinets VALUES (?, ?, ?, ?, ?, ?)", row);
  }
  const panelStatus = { ...PANEL_STATUS };
  const panel = await httpServer(({ path }) => ({
    status: panelStatus[path] ?? 204,
  }));

  return {
    name,
    databaseFile: database.file,
    panelUrl: panel.url,
    database,
    panelStatus,
    contents: () => database.rows("SELECT id, contents FROM cabinets"),
    jobs: () => database.rows("SELECT * FROM jobs ORDER BY cabinet"),
    requests: () =>
      panel.requests.map(({ method, path, body }) =>
        body ? [method, path, JSON.parse(body)] : [method, path],
      ),
  };
}
