import { readProperty, unwrap } from './read-property';

/** A function that follows the names from a context. */
export function createPathReader(names: readonly string[]): (context: unknown) => unknown {
  const keys = names.map(intern);
  return (context) => {
    let value = unwrap(context);
    for (const key of keys) value = readProperty(value, key);
    return value;
  };
}

/** An object's key is the engine's shared copy of a name, which it looks up without comparing. */
function intern(name: string): string {
  return Object.keys({ [name]: true })[0];
}
