import type { Tree, TreeFile } from "@katas/catalog";
import { type Git, KataError } from "@katas/system";

const FOLDER = "40000";

interface GitObject {
  id: string;
  content: Buffer;
}

interface Entry {
  mode: string;
  name: string;
  id: string;
}

/** Reads the files of many commits at once, with one git for each depth of folders. */
export async function readTrees(git: Git, commits: string[]): Promise<(commit: string) => Tree> {
  const rootOf = (commit: string): string => `${commit}^{tree}`;
  const folders = new Map<string, Entry[]>();
  for (let wanted = commits.map(rootOf); wanted.length > 0;) {
    const read = await readObjects(git, wanted);
    for (const [name, folder] of read) folders.set(name, entriesOf(folder));
    wanted = [...read.keys()]
      .flatMap((name) => folders.get(name) ?? [])
      .filter(({ mode, id }) => mode === FOLDER && !folders.has(id))
      .map(({ id }) => id);
  }
  const filesIn = (folder: string, prefix: string): Entry[] =>
    (folders.get(folder) ?? []).flatMap(({ mode, name, id }) =>
      mode === FOLDER ? filesIn(id, `${prefix}${name}/`) : [{ mode, name: prefix + name, id }],
    );
  const listings = new Map(commits.map((commit) => [commit, filesIn(rootOf(commit), "")]));
  for (const [commit, entries] of listings) refuseLinks(commit, entries);
  const blobs = await readObjects(
    git,
    [...listings.values()].flat().map(({ id }) => id),
  );
  const fileOf = ({ mode, id }: Entry): TreeFile => ({
    content: blobs.get(id)?.content ?? Buffer.alloc(0),
    executable: mode === "100755",
  });
  return (commit) => new Map(listings.get(commit)?.map((entry) => [entry.name, fileOf(entry)]));
}

function refuseLinks(commit: string, entries: readonly Entry[]): void {
  const link = entries.find(({ mode }) => !mode.startsWith("100"));
  if (!link) return;
  throw new KataError(
    `${link.name} in commit ${commit.slice(0, 7)} is a link or a submodule, which a kata cannot hold.`,
    "Replace it with ordinary files.",
  );
}

/** git stores each entry as its mode, a space, its name, a NUL and the bytes of its id. */
function entriesOf({ id, content }: GitObject): Entry[] {
  const entries: Entry[] = [];
  for (let start = 0; start < content.length;) {
    const space = content.indexOf(" ", start);
    const nul = content.indexOf(0, space);
    const end = nul + 1 + id.length / 2;
    entries.push({
      mode: content.toString("latin1", start, space),
      name: content.toString("utf8", space + 1, nul),
      id: content.toString("hex", nul + 1, end),
    });
    start = end;
  }
  return entries;
}

async function readObjects(git: Git, names: readonly string[]): Promise<Map<string, GitObject>> {
  const distinct = [...new Set(names)];
  const output = await git.bytes(["cat-file", "--batch"], { input: distinct.join("\n") });
  const objects = new Map<string, GitObject>();
  let offset = 0;
  for (const name of distinct) {
    const start = output.indexOf("\n", offset) + 1;
    const [id = "", , size] = output.toString("latin1", offset, start - 1).split(" ");
    if (size === undefined) {
      throw new KataError(
        `git cannot find ${name} in this repository.`,
        "Run git fsck there, to see what is damaged.",
      );
    }
    objects.set(name, { id, content: output.subarray(start, start + Number(size)) });
    offset = start + Number(size) + 1;
  }
  return objects;
}
