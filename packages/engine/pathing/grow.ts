/** A copy that is half as long again. */
export function grown(array: Int32Array): Int32Array {
  const copy = new Int32Array(array.length + (array.length >> 1));
  copy.set(array);
  return copy;
}
