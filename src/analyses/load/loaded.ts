/** The result of one load. A failure is kept as a value, because each analysis reports it in its own way. */
export type Loaded<Value> = { value: Value } | { error: unknown };

export async function tryToLoad<Value>(load: () => Promise<Value>): Promise<Loaded<Value>> {
  try {
    return { value: await load() };
  } catch (error) {
    return { error };
  }
}

/** Returns the value, or throws the error that the load ended with. */
export function unwrap<Value>(loaded: Loaded<Value>): Value {
  if ('error' in loaded) throw loaded.error;
  return loaded.value;
}

export function valueIfLoaded<Value>(loaded: Loaded<Value> | undefined): Value | undefined {
  return loaded && 'value' in loaded ? loaded.value : undefined;
}
