import { temporaryDatabase, temporaryFolder } from "@katas/harness";

/**
 * A real SQLite file and a real outbox, deleted when the test ends.
 * Ada and Ben have bank accounts; nobody else does.
 */
export function bakery() {
  const bank = temporaryDatabase(`
    CREATE TABLE accounts (employee TEXT PRIMARY KEY, account TEXT);
    CREATE TABLE transfers (
      account TEXT, cents INTEGER, reference TEXT,
      UNIQUE (account, reference)
    );
    INSERT INTO accounts VALUES ('ada', 'A-1'), ('ben', 'B-2');
  `);
  const outbox = temporaryFolder();

  return {
    settings: { databaseFile: bank.file, outbox: outbox.path },
    bank,
    timesheetFile: (...rows: string[]) =>
      temporaryFolder().write("timesheets.csv", `${rows.join("\n")}\n`),
    transfers: () => bank.rows("SELECT * FROM transfers ORDER BY rowid"),
    letters: () =>
      Object.fromEntries(
        outbox.list().map((name) => [name, outbox.read(name)]),
      ),
  };
}
