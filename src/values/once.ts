/** The same function, worked out once for each key. Without `keyOf`, its argument is the key. */
export function once<Given, Value>(make: (given: Given) => Value, keyOf = (given: Given): unknown => given) {
  const made = new Map<unknown, Value>();
  return (given: Given): Value => {
    const key = keyOf(given);
    return (made.has(key) ? made : made.set(key, make(given))).get(key) as Value;
  };
}

/** As `once`, for an object that never changes. What is made of it lasts no longer than it does. */
export function onceFor<Given extends object, Value>(make: (given: Given) => Value) {
  const made = new WeakMap<Given, Value>();
  return (given: Given): Value => {
    let value = made.get(given);
    if (value === undefined) made.set(given, (value = make(given)));
    return value;
  };
}
