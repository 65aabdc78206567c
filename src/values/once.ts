/** The same function, worked out once for each key. Without `keyOf`, its argument is the key. */
export function once<Given, Value>(make: (given: Given) => Value, keyOf = (given: Given): unknown => given) {
  const made = new Map<unknown, Value>();
  return (given: Given): Value => {
    const key = keyOf(given);
    return (made.has(key) ? made : made.set(key, make(given))).get(key) as Value;
  };
}
