// The hot path of rendering. An engine makes `owner[name]` fast by remembering, at each site in the
// source, the one name that it has met there. A site that meets every name is several times slower,
// and so is the check that keeps `Object.prototype` out. Other libraries get a site for each name
// from `new Function`. Here there is a fixed row of sites, and the first names to be read often
// take one each. Only speed depends on this: the result is always that of `readProperty`.

import { readProperty, unwrap } from './read-property';

const SITES = 32;
/** Half-typed and one-off names are not read this often, so they use up no site. */
const READS_UNTIL_HOT = 100;
const ROOT = Object.prototype;

/** The site of each name that has one. It is shared, as the source is. */
const takenSites = new Map<string, number>();

/** One name of a path. */
interface Step {
  name: string;
  /** Below zero, it counts the reads that are still to come before the name gets a site. */
  site: number;
  readonly next: Step | undefined;
}

/** A function that follows the names from a context. */
export function createPathReader(
  names: readonly string[],
  sites = takenSites,
): (context: unknown) => unknown {
  const first = names.reduceRight<Step | undefined>(
    (next, name) => ({ name, site: -READS_UNTIL_HOT, next }),
    undefined,
  );
  return (context) => {
    let value = unwrap(context);
    for (let step = first; step !== undefined; step = step.next) {
      if (step.site < 0 && ++step.site === 0) takeSite(step, sites);
      value = unwrap(readAtSite(step, value as Record<string, unknown>));
    }
    return value;
  };
}

function takeSite(step: Step, sites: Map<string, number>): void {
  // A site knows its name by identity, and an object's key is the one copy that the engine shares.
  [step.name] = Object.keys({ [step.name]: 0 });
  if (sites.size < SITES && !sites.has(step.name)) sites.set(step.name, sites.size);
  step.site = sites.get(step.name) ?? SITES;
}

// prettier-ignore
function readAtSite({ name, site }: Step, owner: Record<string, unknown>): unknown {
  // Primitives, and objects from another window with its own `Object.prototype`, go the slow way.
  if (owner instanceof Object) switch (site) {
    case 0: if (name in ROOT) break; return owner[name];
    case 1: if (name in ROOT) break; return owner[name];
    case 2: if (name in ROOT) break; return owner[name];
    case 3: if (name in ROOT) break; return owner[name];
    case 4: if (name in ROOT) break; return owner[name];
    case 5: if (name in ROOT) break; return owner[name];
    case 6: if (name in ROOT) break; return owner[name];
    case 7: if (name in ROOT) break; return owner[name];
    case 8: if (name in ROOT) break; return owner[name];
    case 9: if (name in ROOT) break; return owner[name];
    case 10: if (name in ROOT) break; return owner[name];
    case 11: if (name in ROOT) break; return owner[name];
    case 12: if (name in ROOT) break; return owner[name];
    case 13: if (name in ROOT) break; return owner[name];
    case 14: if (name in ROOT) break; return owner[name];
    case 15: if (name in ROOT) break; return owner[name];
    case 16: if (name in ROOT) break; return owner[name];
    case 17: if (name in ROOT) break; return owner[name];
    case 18: if (name in ROOT) break; return owner[name];
    case 19: if (name in ROOT) break; return owner[name];
    case 20: if (name in ROOT) break; return owner[name];
    case 21: if (name in ROOT) break; return owner[name];
    case 22: if (name in ROOT) break; return owner[name];
    case 23: if (name in ROOT) break; return owner[name];
    case 24: if (name in ROOT) break; return owner[name];
    case 25: if (name in ROOT) break; return owner[name];
    case 26: if (name in ROOT) break; return owner[name];
    case 27: if (name in ROOT) break; return owner[name];
    case 28: if (name in ROOT) break; return owner[name];
    case 29: if (name in ROOT) break; return owner[name];
    case 30: if (name in ROOT) break; return owner[name];
    case 31: if (name in ROOT) break; return owner[name];
  }
  return readProperty(owner, name);
}
