import {
  type HttpReply,
  httpServer,
  temporaryDatabase,
  temporaryFolder,
} from "@katas/harness";
import { onTestFinished, vi } from "vitest";

/**
 * A real database, outbox and feed that last until the test ends, on the
 * evening of Friday 2024-03-01. The feed gives these replies, in order.
 */
export async function backOffice(...replies: HttpReply[]) {
  const database = temporaryDatabase(`
    CREATE TABLE rates (
      day TEXT, currency TEXT, rate REAL, PRIMARY KEY (day, currency)
    );
    INSERT INTO rates VALUES
      ('2024-02-28', 'USD', 1.6),
      ('2024-02-29', 'USD', 1.25);
  `);
  const outbox = temporaryFolder();
  const arrivals: number[] = [];
  const feed = await httpServer(() => {
    arrivals.push(performance.now());
    return replies.shift() ?? { status: 410 };
  });

  vi.stubEnv("RATES_DATABASE", database.file);
  vi.stubEnv("RATES_OUTBOX", outbox.path);
  vi.stubEnv("RATES_FEED_URL", feed.url);
  vi.stubEnv("RATES_RETRY_DELAY", "0");
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2024-03-01T18:00Z") });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  return {
    outbox,
    requests: () =>
      feed.requests.map(({ path, query }) => `${path}?page=${query.page}`),
    /** The real milliseconds from each request to the next. */
    gaps: () => arrivals.slice(1).map((time, i) => time - (arrivals[i] ?? 0)),
    newRows: () =>
      database.rows(
        "SELECT * FROM rates WHERE day >= '2024-03-01' ORDER BY day, currency",
      ),
  };
}

/**
 * Loads the program afresh, as a new process would. Loading may open the
 * database, so it has to come after the settings. The command closes it
 * again, which Windows needs before the file can be deleted.
 */
export async function run(command: string): Promise<string> {
  vi.resetModules();
  const { treasury } = await import("../src/treasury");
  return treasury(command);
}

export function page(
  pageCount: number,
  rates: Record<string, number | null>,
): HttpReply {
  const quotes = Object.entries(rates).map(([currency, rate]) => ({
    currency,
    rate,
  }));
  return { json: { pageCount, quotes } };
}
