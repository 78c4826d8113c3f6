import type { ClosedSite } from "./closed-sites.ts";

/** False for a line at which there is nothing to change. */
export function isNews(closed: ClosedSite): boolean {
  return !callsOwnMethod(closed) && !passesOn(closed);
}

/** A test can put another method on a plain object, as a subclass can override one. */
function callsOwnMethod({ site, routes }: ClosedSite): boolean {
  return (
    site.unit.owner.kind !== "class" &&
    routes.every(
      ([, { link, rest }]) => link.value.isOwn && link.value.via !== "direct-call" && rest,
    )
  );
}

/** A prop only hands on a function that the component got on a line that is listed itself. */
function passesOn({ site, routes }: ClosedSite): boolean {
  return (
    site.action === "pass" &&
    !site.receiver?.endsWith("(…)") &&
    routes.every(([, { link }]) => link.value.source?.site?.unit.owner === site.unit.owner)
  );
}
