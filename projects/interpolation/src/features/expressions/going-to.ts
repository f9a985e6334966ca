import { Walk } from '../../compile/interpolation-config';
import { Use } from '../../values/use';
import { strictly } from '../kinds/unreadable';

/** The walk for a part of an expression whose value goes to an operator, a condition or a pipe. */
export function goingTo(as: Use['as'], walk: Walk): Walk {
  const { config } = walk;
  const isTested = as === 'condition' || as === 'equality' || as === 'order' || walk.use?.isTested;
  // AngularJS knows no kinds, so there every value stays raw.
  if (as === 'raw' || config.use?.as === 'raw') return { ...walk, use: { as: 'raw', isTested } };
  return { ...walk, use: { as, isTested, read: walk.use?.read ?? strictly(config.read) } };
}

/** The walk for the owner of a name, or for a key. It is read as its whole is. */
export function forOwner(walk: Walk): Walk {
  return { ...walk, use: { ...walk.use, as: 'raw' } };
}
