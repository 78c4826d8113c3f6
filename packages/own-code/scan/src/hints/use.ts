import type { Expr, UseSite } from "../outline/model.ts";
import type { Kind } from "../result.ts";
import type { Link } from "../trace/links.ts";
import type { Value } from "../trace/value.ts";

/** A site, with what the scan is sure of there. */
export interface Use {
  site: UseSite;
  /** What is called, read or written. An argument is looked at where it is read. */
  used: Expr;
  values: readonly Value[];
  links: readonly Link[];
}

/** The trace does not know what is used here. */
export function isLost({ values }: Use): boolean {
  return values.every((value) =>
    value.kind === "outside" ? value.unknown !== undefined : value.kind === "data",
  );
}

export function guessedLink(site: UseSite, to: Link["to"], via?: Kind): Link {
  return {
    site,
    to,
    value: { kind: "data", via },
    isDefault: site.isDefault,
    leavesDefaults: false,
    isGuess: true,
  };
}
