// Loads an optional package when a schema first needs it. That has to be synchronous, and hidden from
// bundlers, which would otherwise put the package into every front end that uses prepkit's schemas.

type Require = ((name: string) => unknown) & { resolve: (name: string) => string };

/** The files on the stack: prepkit's own, and then those that declare the schema. */
const filesOnStack = (): string[] =>
  Array.from(
    (new Error().stack ?? "").matchAll(/((?:file:\/\/|[A-Z]:\\|\/)[^\n()]*?):\d+:\d+/g),
    ([, file = ""]) => file,
  );

function* attempts(name: string, asModule: (path: string) => string): Generator<() => unknown> {
  const isCommonJs = typeof module === "object";
  // Under Jest, only this gives the copy that the app has loaded.
  if (isCommonJs) yield () => (Reflect.get(module, "require") as Require).call(module, name);
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  const loader = process?.getBuiltinModule?.("node:module");
  for (const from of loader ? [...filesOnStack(), `${process?.cwd?.() ?? ""}/`] : [])
    yield () => {
      const load = loader?.createRequire(from) as Require;
      return load(isCommonJs ? name : asModule(load.resolve(name)));
    };
}

const loaded = new Map<string, unknown>();

/**
 * `advice` follows the error if the package is missing. `asModule` gives the path of its ES module, for a
 * package whose two builds each have their own state.
 */
export function loadPeer(
  name: string,
  advice: string,
  asModule: (path: string) => string = (path) => path,
): unknown {
  let cause: unknown;
  for (const attempt of loaded.has(name) ? [] : attempts(name, asModule))
    try {
      loaded.set(name, attempt());
      break;
    } catch (error) {
      cause = error;
    }
  if (loaded.has(name)) return loaded.get(name);
  throw new TypeError(`it needs the package ${name}. Install that, or in a bundle ${advice}`, {
    cause,
  });
}
