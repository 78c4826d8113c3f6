import type { Expr, UseSite } from "../outline/model.ts";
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
