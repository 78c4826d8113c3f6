import type { Files } from "@katas/system";
import { advise } from "./advice.ts";
import { findCallers } from "./callers.ts";
import { type ClosedSite, closedSitesIn } from "./closed-sites.ts";
import { NO_CONFIG } from "./config.ts";
import { findingsOf } from "./findings.ts";
import { addHints } from "./hints/hints.ts";
import { codeWorthATest } from "./hints/small-code.ts";
import { isLogger, markAsides } from "./logging.ts";
import { applyConfig } from "./noise.ts";
import { judged, type Owner, spell, type Unit } from "./outline/model.ts";
import { LIMITS } from "./project/limits.ts";
import { type ListedProject, loadFromDisk, type LoadOptions } from "./project/on-disk.ts";
import { isStart, startsOfPrograms } from "./programs.ts";
import { questionsAbout } from "./questions.ts";
import type { Group, Scan } from "./result.ts";
import { reachesCallers, worthListing } from "./small-effects.ts";
import { applyAdditions } from "./trace/additions.ts";
import { Graph } from "./trace/graph.ts";
import { isKnownPackage } from "./trace/known-packages.ts";
import { restoreMethodsNamedCall } from "./trace/named-call.ts";
import { applyWiring } from "./trace/wiring.ts";

export interface ScanOptions extends Partial<LoadOptions> {
  /** How many commits changed each file, by its path from the folder. */
  changes?: ReadonlyMap<string, number>;
}

export interface Analysis {
  project: ListedProject;
  graph: Graph;
  groups: { group: Group; owner: Owner; closedSites: ClosedSite[] }[];
}

/** Reads the folder, and runs none of it. */
export function scanFolder(files: Files, folder: string, options: ScanOptions = {}): Scan {
  const { project, graph, groups } = analyse(files, folder, options);
  const { listed, nameOf, leftAlone, skipped, packages } = project;
  const { ofPackage } = options.config ?? NO_CONFIG;
  const imported = new Set([...listed].flatMap((module) => packages.get(module) ?? []));
  return {
    groups: groups.map(({ group }) => group).sort((a, b) => b.logic - a.logic),
    filesRead: listed.size,
    leftAlone,
    skipped,
    unknownPackages: [...imported]
      .filter((name) => !isKnownPackage(name) && !ofPackage(name))
      .sort(),
    questions: questionsAbout(listed, graph, nameOf),
  };
}

export function analyse(files: Files, folder: string, options: ScanOptions): Analysis {
  const { limits = LIMITS, config = NO_CONFIG, only, changes } = options;
  const project = loadFromDisk(files, folder, { limits, config, only });
  const { modules, listed, nameOf } = project;
  applyConfig(modules, config);
  for (const module of modules) markAsides(module);
  applyAdditions(modules);
  restoreMethodsNamedCall(modules);
  applyWiring(modules);
  const graph = new Graph(modules, reachesCallers);
  addHints(modules, graph);
  const callersOf = findCallers(modules, graph);
  const isWorthATest = codeWorthATest(modules, graph);
  const starts = startsOfPrograms(modules);
  const owners = [...listed]
    .filter(({ path }) => !config.ofModule(path))
    .flatMap(({ units }) => units.map(({ owner }) => owner))
    .filter((owner) => !onlyReports(owner, graph) && !(starts.has(owner.module) && isStart(owner)));

  const groups = [...new Set(owners)].flatMap((owner): Analysis["groups"] => {
    const closedSites = worthListing(closedSitesIn(owner, graph, isWorthATest));
    if (closedSites.length === 0) return [];
    const { name, kind, line, module, servesAs } = owner;
    const file = nameOf(module.path);
    const callers = callersOf.get(owner)?.size ?? 0;
    const calls = new Set(closedSites.map(({ site }) => spell(site.expr))).size;
    const isStatic = closedSites.every(({ site }) => judged(site.unit).role === "function");
    const group: Group = {
      name,
      kind,
      file,
      line,
      logic: logicBehind(closedSites, owner, graph),
      callers,
      changes: changes?.get(file) ?? 0,
      ...advise({ kind, callers, calls, isStatic, servesAs }),
      findings: findingsOf(closedSites, nameOf),
    };
    return [{ group, owner, closedSites }];
  });
  return { project, graph, groups };
}

function onlyReports(owner: Owner, graph: Graph): boolean {
  const { module } = owner;
  return (
    isLogger(owner) ||
    (module.onlyReports === true && !graph.effectsIn(module).includes("database"))
  );
}

/** The logic of the units with a closed site in them, and of the owner's other units that run those. */
function logicBehind(closedSites: ClosedSite[], owner: Owner, graph: Graph): number {
  const clinging = new Set(closedSites.map(({ site }) => judged(site.unit)));
  const blocksAll = [...clinging].some(({ role }) => role === "constructor" || role === "import");
  const reachesOut = (unit: Unit): boolean =>
    graph.linksOf(unit).some((link) => !link.value.seam && graph.routesThrough(link).length > 0);
  return owner.units
    .filter((unit) => blocksAll || clinging.has(unit) || reachesOut(unit))
    .reduce((sum, unit) => sum + unit.logic, 0);
}
