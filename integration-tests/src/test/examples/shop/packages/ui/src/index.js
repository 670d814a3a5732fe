export function Button() {
  return { press() {} };
}
