import { lineFinder } from "./outline/lines.ts";
import { type UseSite, spell } from "./outline/model.ts";
import { type Chain, type Effect, EFFECTS, type Finding, type Step } from "./result.ts";
import { isSmall } from "./small-effects.ts";
import type { Route } from "./trace/graph.ts";
import { type ClosedSite, withoutIncidentalState } from "./closed-sites.ts";

type NameOf = (path: string) => string;

const MOST_STEPS = 12;

const UNDOES = /(^|\.)(clear(Timeout|Interval)|removeEventListener)\(\)$/;

/**
 * One finding for each line. But all the settings that a file reads on import are one, and a line
 * that stops a timer or removes a listener goes with the finding that it undoes.
 */
export function findingsOf(closedSites: ClosedSite[], nameOf: NameOf): Finding[] {
  const byLine = new Map<number, [ClosedSite, ...ClosedSite[]]>();
  for (const closed of closedSites) {
    const others = byLine.get(closed.site.line);
    if (others) others.push(closed);
    else byLine.set(closed.site.line, [closed]);
  }
  const findings = [...byLine]
    .sort(([a], [b]) => a - b)
    .map(([line, onLine]): Finding => {
      const chains = chainsOf(onLine, nameOf);
      const { kind, site } = onLine.find((closed) => closed.kind === "singleton") ?? onLine[0];
      const effects = chains.map(({ effect }) => effect);
      const file = nameOf(site.unit.module.path);
      return { file, line, ...columnsOf(site), moreLines: [], kind, effects, chains };
    });
  const [first, ...more] = findings.filter(
    ({ kind, effects }) => kind === "import-time" && effects.join() === "environment",
  );
  first?.moreLines.push(...more.map(({ line }) => line));
  return withUndoingFolded(findings.filter((finding) => !more.includes(finding)));
}

function withUndoingFolded(findings: Finding[]): Finding[] {
  const undoes = ({ chains }: Finding): boolean =>
    chains.every(({ steps }) => steps.length === 1 && UNDOES.test(steps[0]?.code ?? ""));
  return findings.filter((finding) => {
    const alike = undoes(finding)
      ? findings.filter(
          (other) => !undoes(other) && finding.effects.every((one) => other.effects.includes(one)),
        )
      : [];
    const undone = alike.findLast(({ line }) => line < finding.line) ?? alike[0];
    undone?.moreLines.push(finding.line);
    return !undone;
  });
}

function columnsOf({
  unit,
  line,
  start,
  end,
}: UseSite): Pick<Finding, "column" | "endLine" | "endColumn"> {
  const { lineStarts } = unit.module;
  const endLine = lineFinder(lineStarts, line)(end);
  const columnOf = (offset: number, on: number): number => offset - (lineStarts[on - 1] ?? 0) + 1;
  return { column: columnOf(start, line), endLine, endColumn: columnOf(end, endLine) };
}

function chainsOf(closedSites: ClosedSite[], nameOf: NameOf): Chain[] {
  const found = new Map<Effect, [UseSite, Route]>();
  for (const { site, routes } of closedSites) {
    for (const [effect, route] of routes) if (!found.has(effect)) found.set(effect, [site, route]);
  }
  const all = EFFECTS.filter((effect) => found.has(effect));
  const areSmall = closedSites.every(({ routes }) => routes.every(isSmall));
  return (areSmall ? all : withoutIncidentalState(all)).flatMap((effect) => {
    const way = found.get(effect);
    if (!way) return [];
    const [start, route] = way;
    const steps = sitesOn(start, route).map((site) => stepAt(site, nameOf));
    const { value } = route.end;
    const isApi =
      value.kind === "outside" && !value.form && !/^(shared-state|throwing-stub)$/.test(effect);
    return [
      { effect, steps, api: isApi ? value.path : undefined, guess: hasGuess(route) || undefined },
    ];
  });
}

function hasGuess(route: Route): boolean {
  for (let step: Route | undefined = route; step; step = step.rest)
    if (step.link.isGuess) return true;
  return false;
}

/** A very long chain keeps its beginning and its end. */
function sitesOn(start: UseSite, route: Route): UseSite[] {
  const sites = start === route.link.site ? [] : [start];
  let step = route;
  for (; step.rest && sites.length < MOST_STEPS - 1; step = step.rest) {
    if (step.link.site.expr.kind !== "shape") sites.push(step.link.site);
  }
  return [...sites, route.end.site];
}

function stepAt({ expr, unit, line }: UseSite, nameOf: NameOf): Step {
  return { code: spell(expr), file: nameOf(unit.module.path), line };
}
